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
    IndexArcs arcs = index.arcs;
    IntArrayList taken = new IntArrayList();
    IntSet seen = new IntOpenHashSet(new int[] {source});
    for (int v = source, arc = arcs.first(v); v != target; ) {
      if (arc == arcs.first(v + 1)) {
        arc = taken.popInt();
        left += arcs.length(arc++);
        v = taken.isEmpty() ? source : arcs.target(taken.topInt());
      } else if (arcs.length(arc) <= left
          && index.length(arcs.target(arc), target) == left - arcs.length(arc)
          && seen.add(arcs.target(arc))) {
        taken.push(arc);
        left -= arcs.length(arc);
        v = arcs.target(arc);
        arc = arcs.first(v);
      } else {
        arc++;
      }
    }
    return IntStream.concat(IntStream.of(source), taken.intStream().map(arcs::target)).toArray();
  }
}
