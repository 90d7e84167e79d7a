package dev.troupe.match.internal.domains;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.search.MatchCounter;
import dev.troupe.match.internal.search.SearchState;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A search state with forward checking: each assignment narrows the domains of the other vertices,
 * and the one with the smallest domain is assigned next.
 *
 * <p>In a large problem a vertex gets a domain of its own only once it is adjacent to a matched
 * vertex, or shares a neighbour with one. So the cost of a step does not grow with the whole
 * pattern.
 */
final class ForwardCheckingState extends SearchState {
  private static final int WORDS_FOR_ALL_DOMAINS = 2048;

  private final ForwardCheckingProblem problem;
  private final Consumer<IntArrayList> shuffle;
  private final int size;
  private final int words;
  private final boolean breaksSymmetry;
  private final long[][] matrices;
  private final AllowedImages allowed;

  /** For each pair of pattern vertices, their relation as {@link AllowedImages} encodes it. */
  private final byte[] relations;

  private final int[][] related;
  private final int[] degrees;
  private final AllDifferent allDifferent;
  private final List<DomainLevel> levels = new ArrayList<>();
  private final int[] images;

  /** By pattern vertex: the level from which it has had a domain, while that is on the stack. */
  private final int[] activeFrom;

  private int depth;

  /**
   * {@code shuffle} may reorder each level's candidates. A stack that was shuffled cannot be
   * replayed on another worker.
   */
  ForwardCheckingState(ForwardCheckingProblem problem, Consumer<IntArrayList> shuffle) {
    this.problem = problem;
    this.shuffle = shuffle;
    SupplementalGraphs pattern = problem.pattern();
    size = pattern.size();
    breaksSymmetry = problem.symmetry().factors().length > 0;
    words = problem.target().words();
    matrices = problem.target().matrices().toArray(long[][]::new);
    allowed = new AllowedImages(problem.target(), problem.induced());
    relations = new byte[size * size];
    for (int relation = 0; relation < matrices.length; relation++) {
      for (int u = 0; u < size; u++) {
        for (int w : Bitmaps.toArray(pattern.row(relation, u))) {
          relations[u * size + w] += (byte) (1 << Math.min(relation, SupplementalGraphs.SHARED));
        }
        Coroutine.checkpoint(size);
      }
    }
    SymmetryBreaking symmetry = problem.symmetry();
    related = new int[size][];
    for (int u = 0; u < size; u++) {
      int row = u;
      related[u] =
          SlicedLoops.filter(
              size,
              w ->
                  relations[row * size + w] != 0
                      || symmetry.precedes(row, w)
                      || symmetry.precedes(w, row));
      Coroutine.checkpoint(size);
    }
    degrees =
        IntStream.range(0, size)
            .map(
                u ->
                    Bitmaps.count(pattern.row(SupplementalGraphs.OUT, u))
                        + Bitmaps.count(pattern.row(SupplementalGraphs.IN, u)))
            .toArray();
    allDifferent = new AllDifferent(size, words);
    images = new int[size];
    activeFrom = new int[size];
    Arrays.fill(activeFrom, Integer.MAX_VALUE);
    levels.add(root());
  }

  @Override
  public int selectVertex() {
    if (depth == size) {
      return COMPLETE;
    }
    DomainLevel level = levels.get(depth);
    if (level.count == 0) {
      activate(
          level,
          IntStream.range(0, size)
              .filter(u -> activeFrom[u] > depth)
              .reduce((a, b) -> degrees[b] > degrees[a] ? b : a)
              .orElseThrow(),
          level.forbidden,
          depth);
    }
    level.chosen = 0;
    for (int row = 1; row < level.count; row++) {
      if (comesBefore(level, row, level.chosen)) {
        level.chosen = row;
      }
    }
    level.candidates.clear();
    for (int w = 0; w < words; w++) {
      for (long bits = level.rows[level.chosen * words + w]; bits != 0; bits &= bits - 1) {
        level.candidates.add((w << 6) + Long.numberOfTrailingZeros(bits));
      }
    }
    shuffle.accept(level.candidates);
    steps += level.count + level.candidates.size();
    return level.candidates.size();
  }

  @Override
  public boolean countCompletions(MatchCounter counter) {
    if (depth + 1 < size || counter.isPerVertex()) {
      return false;
    }
    counter.add(levels.get(depth).candidates.size());
    return true;
  }

  @Override
  public boolean assign(int candidate) {
    if (levels.size() == depth + 1) {
      levels.add(new DomainLevel(words));
    }
    DomainLevel level = levels.get(depth);
    DomainLevel next = levels.get(depth + 1);
    int u = level.vertices[level.chosen];
    int v = level.candidates.getInt(candidate);
    images[u] = problem.original()[v];
    boolean alive = narrow(level, next, u, v) && allDifferent.enforce(next);
    steps += (next.count + 2L) * (words + 4);
    depth++;
    if (!alive) {
      unassign();
    }
    return alive;
  }

  @Override
  public void unassign() {
    DomainLevel level = levels.get(depth);
    for (int row = 0; row < level.count; row++) {
      if (activeFrom[level.vertices[row]] == depth) {
        activeFrom[level.vertices[row]] = Integer.MAX_VALUE;
      }
    }
    depth--;
  }

  @Override
  public int[] images() {
    return images.clone();
  }

  private DomainLevel root() {
    DomainLevel all = new DomainLevel(words);
    for (int u = 0; u < size; u++) {
      activate(all, u, all.forbidden, Integer.MAX_VALUE);
    }
    boolean possible = allDifferent.enforce(all);
    int fewest =
        IntStream.range(0, size).filter(u -> degrees[u] > 0).map(u -> all.sizes[u]).min().orElse(0);
    DomainLevel root = new DomainLevel(words);
    for (int u = 0; u < size; u++) {
      if (!possible
          || size * words <= WORDS_FOR_ALL_DOMAINS
          || all.sizes[u] <= Math.max(fewest, size / 4)) {
        root.fill(root.add(u), all.rows, u * words, root.forbidden);
        root.countLastRow();
        activeFrom[u] = 0;
      }
    }
    if (!possible) {
      Arrays.fill(root.rows, 0);
    }
    return root;
  }

  /** Gives a vertex its first domain, and returns where its bits begin. */
  private int activate(DomainLevel level, int u, long[] without, int from) {
    int at = level.add(u);
    level.fill(at, problem.domains().get(u), 0, without);
    level.countLastRow();
    activeFrom[u] = from;
    return at;
  }

  private boolean narrow(DomainLevel level, DomainLevel next, int u, int v) {
    next.count = 0;
    allowed.choose(v);
    // Most choices fail, and most of those at a neighbour.
    for (int row = 0; row < level.count; row++) {
      int relation = relations[u * size + level.vertices[row]];
      if ((relation & AllowedImages.ARCS) != 0 && !level.intersects(row, allowed.by(relation))) {
        return false;
      }
    }
    for (int row = 0; row < level.count; row++) {
      int w = level.vertices[row];
      if (row != level.chosen && !constrain(next, next.add(w), level.rows, row * words, u, v)) {
        return false;
      }
    }
    System.arraycopy(level.forbidden, 0, next.forbidden, 0, words);
    Bitmaps.set(next.forbidden, v);
    for (int w : related[u]) {
      if (activeFrom[w] > depth) {
        int at = activate(next, w, next.forbidden, depth + 1);
        if (!constrain(next, at, next.rows, at, u, v)) {
          return false;
        }
      }
    }
    for (int w = 0; problem.induced() && w < words; w++) {
      next.forbidden[w] |=
          matrices[SupplementalGraphs.OUT][v * words + w]
              | matrices[SupplementalGraphs.IN][v * words + w];
    }
    return true;
  }

  /**
   * Sets the last row to what remains of a domain when u has the image v, and says whether anything
   * remains.
   */
  private boolean constrain(DomainLevel level, int at, long[] domain, int from, int u, int v) {
    int w = level.vertices[level.count - 1];
    level.intersect(at, domain, from, allowed.by(relations[u * size + w]));
    if (breaksSymmetry
        && (problem.symmetry().precedes(u, w) || problem.symmetry().precedes(w, u))) {
      level.keepBeyond(at, v, problem.symmetry().precedes(u, w));
      level.countLastRow();
    }
    return level.sizes[level.count - 1] > 0;
  }

  private boolean comesBefore(DomainLevel level, int row, int other) {
    int u = level.vertices[row];
    int w = level.vertices[other];
    if (level.sizes[row] != level.sizes[other]) {
      return level.sizes[row] < level.sizes[other];
    }
    return degrees[u] != degrees[w] ? degrees[u] > degrees[w] : u < w;
  }
}
