package dev.troupe.match.internal;

import dev.troupe.internal.Bits;
import dev.troupe.internal.Orders;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What VF2++ knows in advance of one place in its order.
 *
 * @param earlier its links to earlier places, each twice the place plus the side as seen from there
 * @param twin the last earlier place with a twin, or -1
 * @param near its links to later vertices that have an earlier neighbour
 * @param far its links to the other later vertices
 */
record Stage(int vertex, int[] earlier, int twin, int near, int far) {
  static Stage[] of(Query query) {
    Shape pattern = query.pattern();
    int[] order = query.order().vertices();
    int[] place = Orders.inverse(order);
    int[] lastOfClass = new int[order.length];
    Arrays.fill(lastOfClass, -1);
    long[] touched = Bits.empty(order.length);
    Stage[] stages = new Stage[order.length];
    for (int i = 0; i < order.length; i++) {
      int here = i;
      int u = order[i];
      int[] earlier =
          IntStream.range(0, pattern.sides())
              .flatMap(
                  side ->
                      pattern
                          .side(1 - side)
                          .row(u)
                          .filter(w -> place[w] < here)
                          .map(w -> 2 * place[w] + side))
              .sorted()
              .toArray();
      int near =
          (int) pattern.neighbours(u).filter(w -> place[w] > here && Bits.get(touched, w)).count();
      stages[i] =
          new Stage(
              u,
              earlier,
              lastOfClass[query.twins().leader()[u]],
              near,
              pattern.degree(u) - earlier.length - near);
      lastOfClass[query.twins().leader()[u]] = i;
      pattern.neighbours(u).forEach(w -> Bits.set(touched, w));
    }
    return stages;
  }
}
