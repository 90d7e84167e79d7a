package dev.troupe.distance.internal.label;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;

/**
 * Runs the pruned searches from some roots in rank order, slice by slice, and collects the label
 * entries that they find. It adds none to the labels; {@link BatchCommit} does that.
 */
public final class LabelBuilder {
  private final PrunedSearch search;
  private final int directions;
  private final int[] roots;
  private final boolean numberedByRank;
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList vertices = new IntArrayList();
  private final LongArrayList distances = new LongArrayList();
  private long greatestDistance;

  /** If the graph is {@code numberedByRank}, a search skips the vertices before its root. */
  public LabelBuilder(PrunedSearch search, int directions, int[] roots, boolean numberedByRank) {
    this.numberedByRank = numberedByRank;
    this.search = search;
    this.directions = directions;
    this.roots = roots;
  }

  /** The entries, or nothing if the slice ended first. */
  public Optional<LabelCandidates> advance(TimeSlice slice) {
    while (ends.size() < roots.length * directions) {
      int root = roots[ends.size() / directions];
      // A path through a vertex of an earlier rank is covered by that vertex, so the search skips
      // it.
      long steps = search.run(ends.size() % directions, root, numberedByRank ? root : -1);
      vertices.addElements(vertices.size(), search.vertices, 0, search.count);
      Coroutine.checkpoint(search.count);
      distances.addElements(distances.size(), search.distances, 0, search.count);
      Coroutine.checkpoint(search.count);
      ends.add(vertices.size());
      greatestDistance =
          Math.max(greatestDistance, search.count == 0 ? 0 : search.distances[search.count - 1]);
      if (slice.spend(steps)) {
        return Optional.empty();
      }
    }
    int[] found = vertices.toIntArray();
    Coroutine.checkpoint(found.length);
    return Optional.of(
        new LabelCandidates(
            roots, ends.toIntArray(), found, distances.toLongArray(), greatestDistance));
  }
}
