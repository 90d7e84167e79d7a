package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.MatchCounter;
import dev.troupe.match.internal.search.SearchState;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * VF2++ as published: a fixed order, candidates from the neighbours of a matched vertex, and its
 * cutting rules. It takes memory linear in the two graphs, so it serves any size.
 *
 * <p>Each target vertex has a <em>mark</em> of one long. Bit 63 says that it is used. Bits 40 to 62
 * count its arcs to and from matched vertices. Bit 2i + d says that the image at level i, one of
 * the first twenty, has an arc to it in direction d. So most candidates are tested with one
 * comparison.
 */
final class Vf2ppState extends SearchState {
  static final int LARGEST_PATTERN = 1 << 22;

  private static final int LINK_BITS = 40;
  private static final long ONE_LINK = 1L << LINK_BITS;
  private static final long USED = Long.MIN_VALUE;

  /** The levels whose links have a bit in a mark. */
  private static final int MARKED_LEVELS = LINK_BITS / 2;

  private final Vf2ppProblem problem;
  private final ColouredGraph target;
  private final Adjacency[] targetArcs;
  private final Vf2ppLevel[] levels;
  private final long[] marks;
  private final int[] images;

  /** The target's vertices by label, as the candidates of a vertex without a matched neighbour. */
  private final int[] byLabel;

  private final int[] labelStarts;

  /**
   * For each level, the bits of a candidate's mark that matter, the values that they must have, and
   * the range of candidates.
   */
  private final long[] markMask;

  private final long[] expectedMark;
  private final int[][] lists;
  private final int[] starts;
  private final int[] ends;

  /**
   * For each level, where its whole list of candidates begins, and the first entry that may be
   * unused.
   */
  private final int[] listStarts;

  private final int[] firstUnused;
  private final WorkMeter meter = new WorkMeter();
  private final IndependentTwins lastTwins;
  private final IntArrayList feasible = new IntArrayList();
  private int depth;

  Vf2ppState(Vf2ppProblem problem, ColouredGraph target) {
    this.problem = problem;
    this.target = target;
    targetArcs =
        IntStream.range(0, target.directionCount())
            .mapToObj(target::arcs)
            .toArray(Adjacency[]::new);
    levels = Vf2ppLevel.of(problem);
    int size = levels.length;
    marks = new long[target.size()];
    images = new int[size];
    int[] labels = SlicedLoops.map(target.size(), v -> target.colours()[v] >> 1);
    byLabel = Permutations.ascending(labels);
    labelStarts = Permutations.starts(labels, problem.pattern().labelBound());
    markMask = new long[size];
    expectedMark = new long[size];
    for (int i = 0; i < size; i++) {
      long links = 0;
      for (int link : levels[i].earlierNeighbours()) {
        links += bit(link);
      }
      Coroutine.checkpoint(4L + levels[i].earlierNeighbours().length);
      markMask[i] = problem.induced() ? -1 : USED | links;
      expectedMark[i] =
          links + (problem.induced() ? ONE_LINK * levels[i].earlierNeighbours().length : 0);
    }
    lists = new int[size][];
    starts = new int[size];
    ends = new int[size];
    listStarts = new int[size];
    firstUnused = new int[size];
    lastTwins = new IndependentTwins(target);
  }

  @Override
  public int selectVertex() {
    if (depth == levels.length) {
      return COMPLETE;
    }
    Vf2ppLevel level = levels[depth];
    int label = problem.pattern().colours()[level.vertex()] >> 1;
    useCandidates(byLabel, labelStarts[label], labelStarts[label + 1]);
    for (int link : level.earlierNeighbours()) {
      Adjacency arcs = targetArcs[link & 1];
      int anchor = images[link >> 1];
      if (arcs.degree(anchor) < ends[depth] - starts[depth]) {
        useCandidates(arcs.targets(), arcs.offsets()[anchor], arcs.offsets()[anchor + 1]);
      }
    }
    if (levels.length > MARKED_LEVELS) {
      skipUsed(level);
    }
    if (level.predecessor() >= 0) {
      int found =
          Arrays.binarySearch(
              lists[depth], starts[depth], ends[depth], images[level.predecessor()]);
      starts[depth] = found >= 0 ? found + 1 : ~found;
    }
    // The later twins need larger images from this same list.
    ends[depth] = Math.max(starts[depth], ends[depth] - level.laterTwins());
    return ends[depth] - starts[depth];
  }

  @Override
  public int nextCandidate(int from, int to) {
    int candidate = from;
    if (from < to) {
      int[] list = lists[depth];
      int start = starts[depth];
      long mask = markMask[depth];
      long wanted = expectedMark[depth];
      while (candidate < to
          && !((marks[list[start + candidate]] & mask) == wanted
              && isFeasible(list[start + candidate]))) {
        candidate++;
      }
    }
    steps += candidate - from;
    return candidate;
  }

  @Override
  public boolean countCompletions(MatchCounter counter) {
    Vf2ppLevel level = levels[depth];
    int left = levels.length - depth;
    int size = ends[depth] - starts[depth];
    if (left == 1 && !counter.isPerVertex()) {
      int count = 0;
      for (int i = nextCandidate(0, size); i < size; i = nextCandidate(i + 1, size)) {
        count++;
      }
      steps += 4L * count;
      counter.add(count);
      return true;
    }
    if (left > 1 + level.laterTwins()
        || level.terminalNeighbours() + level.otherNeighbours() > 0
        || size == 0) {
      return false;
    }
    size += level.laterTwins();
    feasible.clear();
    for (int i = nextCandidate(0, size); i < size; i = nextCandidate(i + 1, size)) {
      feasible.add(lists[depth][starts[depth] + i]);
    }
    Optional<BigInteger> count = lastTwins.count(feasible, left, problem.induced(), counter);
    steps += lastTwins.drainSteps();
    count.ifPresent(matches -> counter.add(matches, images, depth));
    return count.isPresent();
  }

  @Override
  public boolean assign(int candidate) {
    int v = lists[depth][starts[depth] + candidate];
    if (!passesCuttingRules(v)) {
      return false;
    }
    images[depth] = v;
    mark(1);
    depth++;
    return true;
  }

  @Override
  public void unassign() {
    depth--;
    mark(-1);
  }

  @Override
  public int[] images() {
    int[] byVertex = new int[images.length];
    for (int i = 0; i < images.length; ) {
      for (int end = SlicedLoops.batchEnd(i, images.length); i < end; i++) {
        byVertex[levels[i].vertex()] = images[i];
      }
    }
    return byVertex;
  }

  private void useCandidates(int[] list, int start, int end) {
    lists[depth] = list;
    starts[depth] = start;
    ends[depth] = end;
  }

  /**
   * Drops the used vertices from the front of a level's list, going on from where its sibling did.
   * Otherwise k levels that share a list would take k² steps to pass them.
   */
  private void skipUsed(Vf2ppLevel level) {
    int[] list = lists[depth];
    int sibling = level.sibling();
    listStarts[depth] = starts[depth];
    if (sibling >= 0 && lists[sibling] == list && listStarts[sibling] == starts[depth]) {
      starts[depth] = Math.min(firstUnused[sibling], ends[depth]);
    }
    for (;
        level.predecessor() < 0
            && starts[depth] < ends[depth]
            && (marks[list[starts[depth]]] & USED) != 0;
        steps++) {
      starts[depth]++;
    }
    firstUnused[depth] = starts[depth];
  }

  /**
   * Tests what the mark cannot tell: the vertex's colour and degrees, and its arcs to levels beyond
   * the first twenty.
   */
  private boolean isFeasible(int v) {
    int u = levels[depth].vertex();
    boolean allowed =
        problem.domains().isEmpty()
            ? InitialDomains.isCompatible(problem.pattern(), u, target, v, problem.induced())
            : Bitmaps.get(problem.domains().get(u), v);
    return allowed && (depth <= MARKED_LEVELS || keepsUnmarkedLinks(v));
  }

  private boolean keepsUnmarkedLinks(int v) {
    int[] earlier = levels[depth].earlierNeighbours();
    for (int i = earlier.length - 1; i >= 0 && earlier[i] >= LINK_BITS; i--) {
      meter.add(8);
      if (!targetArcs[earlier[i] & 1].has(images[earlier[i] >> 1], v)) {
        return false;
      }
    }
    return true;
  }

  /**
   * VF2++'s cutting rules: the image needs enough unmatched neighbours that are adjacent to matched
   * vertices, and enough unmatched neighbours in all.
   */
  private boolean passesCuttingRules(int v) {
    Vf2ppLevel level = levels[depth];
    int terminal = 0;
    int other = 0;
    for (int direction = 0; direction < targetArcs.length; direction++) {
      Adjacency arcs = targetArcs[direction];
      for (int arc = arcs.offsets()[v];
          arc < arcs.offsets()[v + 1] && !hasEnoughNeighbours(level, terminal, other);
          arc++) {
        long mark = marks[arcs.targets()[arc]];
        terminal += mark > 0 ? 1 : 0;
        other += mark == 0 ? 1 : 0;
        steps++;
      }
    }
    return hasEnoughNeighbours(level, terminal, other);
  }

  private boolean hasEnoughNeighbours(Vf2ppLevel level, int terminal, int other) {
    return terminal >= level.terminalNeighbours()
        && (problem.induced()
            ? other >= level.otherNeighbours()
            : terminal + other >= level.terminalNeighbours() + level.otherNeighbours());
  }

  private void mark(int sign) {
    int v = images[depth];
    marks[v] ^= USED;
    boolean asked =
        problem.induced()
            ? depth + 1 < levels.length
            : levels[depth].terminalNeighbours() + levels[depth].otherNeighbours() > 0;
    for (int direction = 0; asked && direction < targetArcs.length; direction++) {
      Adjacency arcs = targetArcs[direction];
      int[] targets = arcs.targets();
      long change = sign * (ONE_LINK + bit(2 * depth + direction));
      for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
        marks[targets[arc]] += change;
      }
      steps += arcs.degree(v);
    }
  }

  private static long bit(int link) {
    return link < LINK_BITS ? 1L << link : 0;
  }
}
