package dev.troupe.distance.internal.index;

import dev.troupe.graph.internal.paths.ArcLengths;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;

/**
 * Finds a shortest path by taking, from each vertex, the first arc that keeps the distance. It
 * backs up where arcs of length zero have led it into a corner. Each arc tried costs one query.
 */
final class PathReconstruction {
  private PathReconstruction() {}

  static int[] walk(HubLabelIndex index, int source, int target) {
    long left = index.length(source, target);
    if (left == ArcLengths.UNREACHABLE) {
      return new int[0];
    }
    ArcLengths metric = index.graph.arcs();
    int[] offsets = metric.arcs().offsets();
    int[] targets = metric.arcs().targets();
    IntArrayList taken = new IntArrayList();
    IntSet seen = new IntOpenHashSet(new int[] {source});
    for (int v = source, arc = offsets[v]; v != target; ) {
      if (arc == offsets[v + 1]) {
        arc = taken.popInt();
        left += metric.length(arc++);
        v = taken.isEmpty() ? source : targets[taken.topInt()];
      } else if (metric.length(arc) <= left
          && index.length(targets[arc], target) == left - metric.length(arc)
          && seen.add(targets[arc])) {
        taken.push(arc);
        left -= metric.length(arc);
        v = targets[arc];
        arc = offsets[v];
      } else {
        arc++;
      }
    }
    return IntStream.concat(IntStream.of(source), taken.intStream().map(arc -> targets[arc]))
        .toArray();
  }
}
