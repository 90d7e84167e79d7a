package dev.troupe.match.internal;

import dev.troupe.graph.internal.Passes;
import dev.troupe.internal.Bits;
import dev.troupe.internal.Coroutine;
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
public record BitsetProblem(
    Relations pattern,
    Relations target,
    int[] original,
    int[] targetDegrees,
    List<long[]> domains,
    boolean induced,
    Twins twins)
    implements Problem {
  private static final int LARGEST_PATTERN = 3000;
  private static final int LARGEST_TARGET = 12_000;

  /** Counting visits every match, which these costlier steps repay only if dead ends are many. */
  private static final int SMALLEST_COUNTED_PATTERN = 10;

  private static final int LARGEST_COUNTED_TARGET = 2048;

  /** Nothing if it is too large, or not worth it. */
  public static Optional<BitsetProblem> of(Query query, Host host, boolean firstMatch) {
    int size = query.pattern().size();
    if (query.domains().isEmpty()
        || size > LARGEST_PATTERN
        || (!firstMatch && size < SMALLEST_COUNTED_PATTERN)) {
      return Optional.empty();
    }
    long[] used = Bits.empty(query.targetColours().length);
    for (long[] domain : query.domains()) {
      Arrays.setAll(used, w -> used[w] | domain[w]);
      Coroutine.checkpoint(used.length);
    }
    int[] kept = Bits.toArray(used);
    if (kept.length > (firstMatch ? LARGEST_TARGET : LARGEST_COUNTED_TARGET)) {
      return Optional.empty();
    }
    Shape whole = query.target(host);
    IntArrays.mergeSort(kept, (a, b) -> whole.degree(b) - whole.degree(a));
    Shape target = whole.induced(kept);
    long[][] domains =
        query.domains().stream().map(domain -> renumbered(domain, kept)).toArray(long[][]::new);
    Relations patternRelations = Relations.of(query.pattern());
    Relations targetRelations = Relations.of(target);
    DegreeSequences.filter(patternRelations, targetRelations, domains);
    return Optional.of(
        new BitsetProblem(
            patternRelations,
            targetRelations,
            kept,
            IntStream.range(0, kept.length).map(target::degree).toArray(),
            List.of(domains),
            query.induced(),
            query.twins()));
  }

  public Guide guide() {
    return new DomainGuide(this, candidates -> {});
  }

  private static long[] renumbered(long[] domain, int[] kept) {
    Coroutine.checkpoint(kept.length);
    return Bits.of(Passes.filter(kept.length, i -> Bits.get(domain, kept[i])), kept.length);
  }
}
