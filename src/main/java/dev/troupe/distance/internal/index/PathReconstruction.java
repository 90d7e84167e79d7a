package dev.troupe.distance.internal.index;

import dev.troupe.graph.internal.paths.ArcLengths;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;

/**
 * Finds a shortest path by taking, from each vertex, the first arc that lies on one. It backtracks
 * where arcs of length zero lead only to vertices that it has visited. Each arc tried costs one
 * query.
 */
final class PathReconstruction {
  private PathReconstruction() {}

  static int[] walk(HubLabelIndex index, int source, int target) {
    long left = index.length(source, target);
    if (left == ArcLengths.UNREACHABLE) {
      return new int[0];
    }
    ArcLengths lengths = index.graph.arcs();
    int[] offsets = lengths.arcs().offsets();
    int[] targets = lengths.arcs().targets();
    IntArrayList taken = new IntArrayList();
    IntSet seen = new IntOpenHashSet(new int[] {source});
    for (int v = source, arc = offsets[v]; v != target; ) {
      if (arc == offsets[v + 1]) {
        arc = taken.popInt();
        left += lengths.length(arc++);
        v = taken.isEmpty() ? source : targets[taken.topInt()];
      } else if (lengths.length(arc) <= left
          && index.length(targets[arc], target) == left - lengths.length(arc)
          && seen.add(targets[arc])) {
        taken.push(arc);
        left -= lengths.length(arc);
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
