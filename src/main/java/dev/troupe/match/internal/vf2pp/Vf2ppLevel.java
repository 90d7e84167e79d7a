package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * What VF2++ knows in advance about one level of its search.
 *
 * @param earlierNeighbours its arcs from and to earlier levels, each as 2 · level + direction,
 *     where direction 0 leads from that level to this one
 * @param predecessor the earlier level whose image must be smaller, to break a symmetry, or -1
 * @param laterTwins how many of its twins come later
 * @param sibling the last earlier level with the same first entry in {@code earlierNeighbours}, or
 *     with none and the same label; else -1. The two most likely take their candidates from one
 *     list
 * @param terminalNeighbours its arcs to later vertices that have an earlier neighbour
 * @param otherNeighbours its arcs to the other later vertices
 */
record Vf2ppLevel(
    int vertex,
    int[] earlierNeighbours,
    int predecessor,
    int laterTwins,
    int sibling,
    int terminalNeighbours,
    int otherNeighbours) {
  static Vf2ppLevel[] of(Vf2ppProblem problem) {
    ColouredGraph pattern = problem.pattern();
    int[] order = problem.order().vertices();
    int[] place = Permutations.inverse(order);
    SymmetryBreaking symmetry = problem.symmetry();
    int[] twinsLeft = symmetry.twins().sizes();
    // This holds the last level that used each candidate list. A level's list is identified by its
    // first arc to an earlier level or, if it has none, by its label.
    int[] lastSibling = new int[2 * order.length + pattern.labelBound()];
    Arrays.fill(lastSibling, -1);
    long[] touched = Bitmaps.empty(order.length);
    Vf2ppLevel[] levels = new Vf2ppLevel[order.length];
    IntArrayList links = new IntArrayList();
    RadixSorter sorter = new RadixSorter(2 * order.length);
    for (int i = 0; i < order.length; i++) {
      int u = order[i];
      links.clear();
      int terminalNeighbours = 0;
      for (int direction = 0; direction < pattern.directionCount(); direction++) {
        Adjacency arcs = pattern.arcs(1 - direction);
        for (int arc = arcs.offsets()[u]; arc < arcs.offsets()[u + 1]; arc++) {
          int w = arcs.targets()[arc];
          if (place[w] < i) {
            links.add(2 * place[w] + direction);
          } else if (Bitmaps.get(touched, w)) {
            terminalNeighbours++;
          }
        }
      }
      int[] earlierNeighbours = links.toIntArray();
      sorter.sort(earlierNeighbours, 0, earlierNeighbours.length);
      int leader = symmetry.twins().representative()[u];
      int predecessor = symmetry.predecessors()[u];
      int list =
          earlierNeighbours.length > 0
              ? earlierNeighbours[0]
              : 2 * order.length + (pattern.colours()[u] >> 1);
      levels[i] =
          new Vf2ppLevel(
              u,
              earlierNeighbours,
              predecessor < 0 ? -1 : place[predecessor],
              --twinsLeft[leader],
              lastSibling[list],
              terminalNeighbours,
              pattern.degree(u) - earlierNeighbours.length - terminalNeighbours);

      lastSibling[list] = i;
      pattern.neighbours(u).forEach(w -> Bitmaps.set(touched, w));
      Coroutine.checkpoint(16L + 4L * pattern.degree(u));
    }
    return levels;
  }
}
