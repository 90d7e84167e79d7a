package dev.troupe.match.internal.domains;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A search that is hard but small enough for bit matrices. The target is cut down to the vertices
 * in some domain, and renumbered by falling degree.
 *
 * @param original by the target's new numbers
 */
public record ForwardCheckingProblem(
    SupplementalGraphs pattern,
    SupplementalGraphs target,
    int[] original,
    int[] targetDegrees,
    List<long[]> domains,
    boolean induced,
    SymmetryBreaking symmetry)
    implements SearchProblem {
  private static final int LARGEST_PATTERN = 3000;
  private static final int LARGEST_TARGET = 12_000;

  /** Counting visits every match, which these costlier steps repay only if dead ends are many. */
  private static final int SMALLEST_COUNTED_PATTERN = 10;

  private static final int LARGEST_COUNTED_TARGET = 2048;

  /** The most bytes that the matrices of a problem take, for graphs with so many vertices. */
  public static double matrixBytes(int patternSize, int targetSize, boolean firstMatch) {
    double kept = mostKeptVertices(patternSize, targetSize, firstMatch);
    return (SupplementalGraphs.SHARED + SupplementalGraphs.MOST_SHARED) * kept * kept / Byte.SIZE;
  }

  /**
   * About the bytes that one worker's domains take. A level holds only those of the vertices near
   * the assigned ones, which are taken to be at most a hundred.
   */
  public static double domainBytes(int patternSize, int targetSize, boolean firstMatch) {
    return (double) patternSize
        * Math.min(patternSize, 100)
        * mostKeptVertices(patternSize, targetSize, firstMatch)
        / Byte.SIZE;
  }

  /**
   * The problem with domains. It is empty if the matrices would be too large, or if every match is
   * wanted of a pattern that is too small to have many dead ends.
   */
  public static Optional<ForwardCheckingProblem> of(
      Vf2ppProblem problem, BidirectionalGraph targetArcs, boolean firstMatch) {
    int size = problem.pattern().size();
    if (problem.domains().isEmpty() || !suitsPattern(size, firstMatch)) {
      return Optional.empty();
    }
    long[] used = Bitmaps.empty(problem.targetColours().length);
    for (long[] domain : problem.domains()) {
      Arrays.setAll(used, w -> used[w] | domain[w]);
      Coroutine.checkpoint(used.length);
    }
    int[] kept = Bitmaps.toArray(used);
    if (kept.length > largestTarget(firstMatch)) {
      return Optional.empty();
    }
    ColouredGraph whole = problem.target(targetArcs);
    IntArrays.mergeSort(kept, (a, b) -> whole.degree(b) - whole.degree(a));
    ColouredGraph target = whole.induced(kept);
    long[][] domains =
        problem.domains().stream().map(domain -> renumbered(domain, kept)).toArray(long[][]::new);
    SupplementalGraphs patternRelations = SupplementalGraphs.of(problem.pattern());
    SupplementalGraphs targetRelations = SupplementalGraphs.of(target);
    DegreeSequenceFilter.filter(patternRelations, targetRelations, domains);
    return Optional.of(
        new ForwardCheckingProblem(
            patternRelations,
            targetRelations,
            kept,
            IntStream.range(0, kept.length).map(target::degree).toArray(),
            List.of(domains),
            problem.induced(),
            problem.symmetry()));
  }

  public SearchState newState() {
    return new ForwardCheckingState(this, candidates -> {});
  }

  private static long[] renumbered(long[] domain, int[] kept) {
    Coroutine.checkpoint(kept.length);
    return Bitmaps.of(
        SlicedLoops.filter(kept.length, i -> Bitmaps.get(domain, kept[i])), kept.length);
  }

  private static boolean suitsPattern(int size, boolean firstMatch) {
    return size <= LARGEST_PATTERN && (firstMatch || size >= SMALLEST_COUNTED_PATTERN);
  }

  private static int largestTarget(boolean firstMatch) {
    return firstMatch ? LARGEST_TARGET : LARGEST_COUNTED_TARGET;
  }

  private static int mostKeptVertices(int patternSize, int targetSize, boolean firstMatch) {
    return suitsPattern(patternSize, firstMatch)
        ? Math.min(targetSize, largestTarget(firstMatch))
        : 0;
  }
}
