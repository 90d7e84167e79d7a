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
 * @param earlier its links to earlier places, each twice the place plus the side as seen from there
 * @param twin the last earlier place with a twin, or -1
 * @param laterTwins how many of its twins come later
 * @param sibling the last earlier place with the same first link, or with none and the same label;
 *     else -1. The two most likely draw their candidates from one list
 * @param near its links to later vertices that have an earlier neighbour
 * @param far its links to the other later vertices
 */
record Vf2ppLevel(
    int vertex, int[] earlier, int twin, int laterTwins, int sibling, int near, int far) {
  static Vf2ppLevel[] of(Vf2ppProblem query) {
    ColouredGraph pattern = query.pattern();
    int[] order = query.order().vertices();
    int[] place = Permutations.inverse(order);
    int[] lastOfClass = new int[order.length];
    Arrays.fill(lastOfClass, -1);
    int[] twinsLeft = query.twins().sizes();
    // By first link, and after all links by label.
    int[] lastSibling = new int[3 * order.length];
    Arrays.fill(lastSibling, -1);
    long[] touched = Bitmaps.empty(order.length);
    Vf2ppLevel[] stages = new Vf2ppLevel[order.length];
    IntArrayList links = new IntArrayList();
    RadixSorter sorter = new RadixSorter(2 * order.length);
    for (int i = 0; i < order.length; i++) {
      int u = order[i];
      links.clear();
      int near = 0;
      for (int side = 0; side < pattern.sides(); side++) {
        Adjacency arcs = pattern.side(1 - side);
        for (int arc = arcs.offsets()[u]; arc < arcs.offsets()[u + 1]; arc++) {
          int w = arcs.targets()[arc];
          if (place[w] < i) {
            links.add(2 * place[w] + side);
          } else if (Bitmaps.get(touched, w)) {
            near++;
          }
        }
      }
      int[] earlier = links.toIntArray();
      sorter.sort(earlier, 0, earlier.length);
      int leader = query.twins().leader()[u];
      int list = earlier.length > 0 ? earlier[0] : 2 * order.length + (pattern.colours()[u] >> 1);
      stages[i] =
          new Vf2ppLevel(
              u,
              earlier,
              lastOfClass[leader],
              --twinsLeft[leader],
              lastSibling[list],
              near,
              pattern.degree(u) - earlier.length - near);
      lastOfClass[leader] = i;
      lastSibling[list] = i;
      pattern.neighbours(u).forEach(w -> Bitmaps.set(touched, w));
      Coroutine.checkpoint(16L + 4L * pattern.degree(u));
    }
    return stages;
  }
}
