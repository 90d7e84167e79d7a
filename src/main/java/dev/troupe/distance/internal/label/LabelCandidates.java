package dev.troupe.distance.internal.label;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;

/**
 * What the searches from some roots found, on a graph numbered by rank.
 *
 * @param roots ascending
 * @param ends for each root and within it each side, where its finds end
 */
public record LabelCandidates(
    int[] roots, int[] ends, int[] vertices, long[] distances, long greatestDistance) {
  /** Runs the searches from some roots, slice by slice. */
  public static final class Collector {
    private final PrunedSearch search;
    private final int sides;
    private final int[] roots;
    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList vertices = new IntArrayList();
    private final LongArrayList distances = new LongArrayList();
    private long longest;

    public Collector(PrunedSearch search, int sides, int[] roots) {
      this.search = search;
      this.sides = sides;
      this.roots = roots;
    }

    public Optional<LabelCandidates> advance(TimeSlice slice) {
      while (ends.size() < roots.length * sides) {
        int root = roots[ends.size() / sides];
        // Paths through higher ranks are theirs to cover.
        long steps = search.run(ends.size() % sides, root, root);
        vertices.addElements(vertices.size(), search.vertices, 0, search.count);
        Coroutine.checkpoint(search.count);
        distances.addElements(distances.size(), search.distances, 0, search.count);
        Coroutine.checkpoint(search.count);
        ends.add(vertices.size());
        longest = Math.max(longest, search.count == 0 ? 0 : search.distances[search.count - 1]);
        if (slice.spend(steps)) {
          return Optional.empty();
        }
      }
      int[] found = vertices.toIntArray();
      Coroutine.checkpoint(found.length);
      return Optional.of(
          new LabelCandidates(roots, ends.toIntArray(), found, distances.toLongArray(), longest));
    }
  }

  int start(int search) {
    return search == 0 ? 0 : ends[search - 1];
  }
}
