package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.match.internal.ColouredGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * What VF2++ knows in advance of one place in its order.
 *
 * @param earlierNeighbours its links to earlier places, each twice the place plus the side as seen
 *     from there
 * @param twin the last earlier place with a twin, or -1
 * @param laterTwins how many of its twins come later
 * @param sibling the last earlier place with the same first link, or with none and the same label;
 *     else -1. The two most likely draw their candidates from one list
 * @param terminalNeighbours its links to later vertices that have an earlier neighbour
 * @param otherNeighbours its links to the other later vertices
 */
record Vf2ppLevel(
    int vertex,
    int[] earlierNeighbours,
    int twin,
    int laterTwins,
    int sibling,
    int terminalNeighbours,
    int otherNeighbours) {
  static Vf2ppLevel[] of(Vf2ppProblem problem) {
    ColouredGraph pattern = problem.pattern();
    int[] order = problem.order().vertices();
    int[] place = Permutations.inverse(order);
    int[] lastOfClass = new int[order.length];
    Arrays.fill(lastOfClass, -1);
    int[] twinsLeft = problem.twins().sizes();
    // By first link, and after all links by label.
    int[] lastSibling = new int[3 * order.length];
    Arrays.fill(lastSibling, -1);
    long[] touched = Bitmaps.empty(order.length);
    Vf2ppLevel[] levels = new Vf2ppLevel[order.length];
    IntArrayList links = new IntArrayList();
    RadixSorter sorter = new RadixSorter(2 * order.length);
    for (int i = 0; i < order.length; i++) {
      int u = order[i];
      links.clear();
      int terminalNeighbours = 0;
      for (int side = 0; side < pattern.directionCount(); side++) {
        Adjacency arcs = pattern.arcs(1 - side);
        for (int arc = arcs.offsets()[u]; arc < arcs.offsets()[u + 1]; arc++) {
          int w = arcs.targets()[arc];
          if (place[w] < i) {
            links.add(2 * place[w] + side);
          } else if (Bitmaps.get(touched, w)) {
            terminalNeighbours++;
          }
        }
      }
      int[] earlierNeighbours = links.toIntArray();
      sorter.sort(earlierNeighbours, 0, earlierNeighbours.length);
      int leader = problem.twins().representative()[u];
      int list =
          earlierNeighbours.length > 0
              ? earlierNeighbours[0]
              : 2 * order.length + (pattern.colours()[u] >> 1);
      levels[i] =
          new Vf2ppLevel(
              u,
              earlierNeighbours,
              lastOfClass[leader],
              --twinsLeft[leader],
              lastSibling[list],
              terminalNeighbours,
              pattern.degree(u) - earlierNeighbours.length - terminalNeighbours);
      lastOfClass[leader] = i;
      lastSibling[list] = i;
      pattern.neighbours(u).forEach(w -> Bitmaps.set(touched, w));
      Coroutine.checkpoint(16L + 4L * pattern.degree(u));
    }
    return levels;
  }
}
