package dev.troupe.match.internal.count;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.match.internal.search.MatchCounter;
import dev.troupe.match.internal.search.SearchState;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Matches the core of a {@link CountingProblem}, and counts the rest. An intersection is computed
 * when it is first needed, and kept until the image of its level changes.
 */
final class CountingState extends SearchState {
  /**
   * A prime. The roots are tried in strides of it, so that light and heavy ones alternate and
   * progress is even.
   */
  private static final long ROOT_STRIDE = Integer.MAX_VALUE;

  private final CountingProblem problem;
  private final CountingProblem.Level[] core;
  private final CountingProblem.Intersection[] intersections;
  private final Adjacency[] relations;
  private final SortedVertices[] sets;
  private final TailCounter tail;
  private final int[] images;

  /** For each level, where its candidates begin in their intersection. */
  private final int[] starts;

  /**
   * How often each level has been assigned, from level -1 on, and that number when each set was
   * computed.
   */
  private final long[] assignments;

  private final long[] computedAt;

  /** For each set of the tail's classes, the unused candidates that they have in common. */
  private final int[] common;

  private final DeferredCounts deferred;
  private int depth;

  CountingState(CountingProblem problem) {
    this.problem = problem;
    core = problem.core().toArray(CountingProblem.Level[]::new);
    intersections = problem.intersections().toArray(CountingProblem.Intersection[]::new);
    relations = problem.relations().toArray(Adjacency[]::new);
    sets = new SortedVertices[intersections.length];
    Arrays.setAll(sets, unused -> new SortedVertices(problem.original().length));
    tail = new TailCounter(problem.tailSizes());
    images = new int[core.length];
    starts = new int[core.length];
    assignments = new long[core.length + 1];
    assignments[0] = 1;
    computedAt = new long[sets.length];
    common = new int[problem.tailSets().length];
    deferred = new DeferredCounts(problem, sets);
  }

  @Override
  public int selectVertex() {
    if (depth == core.length) {
      return 0;
    }
    CountingProblem.Level level = core[depth];
    SortedVertices candidates = set(level.candidates());
    starts[depth] = candidates.indexOf(Math.max(level.leastImage(), above(level.predecessor())));
    return candidates.to - starts[depth];
  }

  @Override
  public boolean assign(int candidate) {
    SortedVertices candidates = sets[core[depth].candidates()];
    int index =
        depth > 0 ? candidate : (int) (candidate * ROOT_STRIDE % (candidates.to - starts[0]));
    int vertex = candidates.vertices[starts[depth] + index];
    if (!Bitmaps.get(core[depth].domain(), vertex) || isUsed(vertex)) {
      return false;
    }
    images[depth++] = vertex;
    assignments[depth]++;
    return true;
  }

  @Override
  public void unassign() {
    depth--;
  }

  /**
   * Returns the images of the core vertices matched so far, in the core's order and in the target's
   * original numbering.
   */
  @Override
  public int[] images() {
    int[] original = new int[depth];
    Arrays.setAll(original, level -> problem.original()[images[level]]);
    return original;
  }

  @Override
  public boolean countCompletions(MatchCounter counter) {
    if (depth == core.length) {
      countTail(counter);
      return true;
    }
    if (depth + 1 == core.length && problem.tailSizes().length == 0) {
      countLastLevel(counter);
      return true;
    }
    return false;
  }

  @Override
  public void finishCounting(MatchCounter counter) {
    if (counter.isPerVertex()) {
      deferred.drainTo(counter);
    }
  }

  private void countLastLevel(MatchCounter counter) {
    SortedVertices candidates = sets[core[depth].candidates()];
    int count = candidates.to - starts[depth];
    for (int level = 0; level < depth && count > 0; level++) {
      count -=
          images[level] >= candidates.vertices[starts[depth]] && candidates.contains(images[level])
              ? 1
              : 0;
    }
    if (!counter.isPerVertex()) {
      counter.add(count);
    } else if (count > 0) {
      counter.add(BigInteger.valueOf(count), images(), depth);
      for (int i = starts[depth]; i < candidates.to; i++) {
        counter.addAt(
            problem.original()[candidates.vertices[i]], isUsed(candidates.vertices[i]) ? 0 : 1);
      }
      steps += 8L * count;
    }
  }

  private void countTail(MatchCounter counter) {
    for (int classes = 1; classes < common.length; classes++) {
      common[classes] = set(problem.tailSets()[classes]).size();
      if (common[classes] == 0 && Integer.bitCount(classes) == 1) {
        return;
      }
    }
    for (int image : images) {
      changeCommon(classesOf(image), -1);
    }
    steps += tail.stepsPerCount() + 8L * images.length;
    long few = counter.isPerVertex() ? -1 : tail.countIfSmall(common);
    if (few >= 0) {
      counter.add(few);
      return;
    }
    BigInteger ways = tail.count(common);
    counter.add(ways, images(), depth);
    if (counter.isPerVertex() && ways.signum() > 0) {
      countAtTailCandidates(ways, counter);
    }
  }

  /** The classes of which a vertex is a candidate, as bits. */
  private int classesOf(int vertex) {
    int classes = 0;
    for (int bit = 1; bit < common.length; bit *= 2) {
      classes |= sets[problem.tailSets()[bit]].contains(vertex) ? bit : 0;
    }
    return classes;
  }

  /**
   * The placements that hold a candidate are all of them, less those that remain without it. That
   * depends only on its classes. By inclusion and exclusion it is a sum of shares, one for each set
   * of classes whose common candidates include it, and each share is added to those as a whole.
   */
  private void countAtTailCandidates(BigInteger ways, MatchCounter counter) {
    BigInteger[] shares = new BigInteger[common.length];
    for (int classes = 1; classes < common.length; classes++) {
      shares[classes] = BigInteger.ZERO;
      if (hasCandidateOfExactly(classes)) {
        changeCommon(classes, -1);
        shares[classes] =
            ways.subtract(tail.count(common)).subtract(sumOverSubsets(shares, classes));
        changeCommon(classes, 1);
        int set = problem.tailSets()[classes];
        deferred.add(set, rowOf(intersections[set]), shares[classes]);
        steps += 8L * tail.stepsPerCount() + ways.bitLength() / Long.SIZE;
      }
    }
    for (int image : images) {
      counter.addAt(problem.original()[image], sumOverSubsets(shares, classesOf(image)).negate());
    }
  }

  /** Whether some unused vertex is a candidate of these classes and of no other. */
  private boolean hasCandidateOfExactly(int classes) {
    long count = 0;
    for (int superset = classes; superset < common.length; superset = (superset + 1) | classes) {
      count += Integer.bitCount(superset ^ classes) % 2 == 0 ? common[superset] : -common[superset];
    }
    return count > 0;
  }

  private static BigInteger sumOverSubsets(BigInteger[] shares, int classes) {
    BigInteger sum = BigInteger.ZERO;
    for (int subset = classes; subset > 0; subset = (subset - 1) & classes) {
      sum = sum.add(shares[subset]);
    }
    return sum;
  }

  /** Adds or removes a vertex that is a candidate of these classes. */
  private void changeCommon(int classes, int change) {
    for (int subset = classes; subset > 0; subset = (subset - 1) & classes) {
      common[subset] += change;
    }
  }

  private SortedVertices set(int index) {
    CountingProblem.Intersection intersection = intersections[index];
    SortedVertices set = sets[index];
    if (computedAt[index] != assignments[intersection.level() + 1]) {
      computedAt[index] = assignments[intersection.level() + 1];
      deferred.release(index);
      int least = above(intersection.above());
      set.setToRow(relations[intersection.relation()], rowOf(intersection), least);
      if (intersection.parent() >= 0) {
        long taken = set.retain(set(intersection.parent()), least);
        steps += taken;
      }
    }
    return set;
  }

  private int rowOf(CountingProblem.Intersection intersection) {
    return intersection.level() < 0 ? 0 : images[intersection.level()];
  }

  private int above(int level) {
    return level < 0 ? 0 : images[level] + 1;
  }

  private boolean isUsed(int vertex) {
    for (int level = 0; level < depth; level++) {
      if (images[level] == vertex) {
        return true;
      }
    }
    return false;
  }
}
