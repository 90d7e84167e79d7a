package dev.troupe.match.internal;

import dev.troupe.internal.Bits;
import dev.troupe.internal.Orders;
import dev.troupe.internal.VertexHeap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * VF2++'s order. Each component begins at its rarest vertex and goes on by BFS levels. Within a
 * level comes first the vertex with the most ordered neighbours, then the highest degree, then the
 * rarest.
 *
 * @param opens by place: whether the vertex there begins a component
 */
public record MatchingOrder(int[] vertices, long[] opens) {
  /** {@code rarity} says how many images each vertex could have. */
  static MatchingOrder of(Shape pattern, int[] rarity) {
    int n = pattern.size();
    int[] roots = IntStream.range(0, n).toArray();
    IntArrays.mergeSort(
        roots,
        (a, b) ->
            rarity[a] != rarity[b] ? rarity[a] - rarity[b] : pattern.degree(b) - pattern.degree(a));
    int[] preferred = roots.clone();
    IntArrays.mergeSort(preferred, (a, b) -> pattern.degree(b) - pattern.degree(a));
    int[] preference = Orders.inverse(preferred);
    int[] levels = new int[n];
    int[] links = new int[n];
    long[] placed = Bits.empty(n);
    MatchingOrder order = new MatchingOrder(new int[n], Bits.empty(n));
    VertexHeap level = new VertexHeap();
    IntArrayList nextLevel = new IntArrayList();
    IntToLongFunction key = v -> ((long) -links[v] << 31) + preference[v];
    int size = 0;
    for (int root : roots) {
      if (levels[root] == 0) {
        Bits.set(order.opens, size);
        levels[root] = 1;
        nextLevel.add(root);
      }
      while (!level.isEmpty() || !nextLevel.isEmpty()) {
        if (level.isEmpty()) {
          nextLevel.forEach((int v) -> level.add(v, key.applyAsLong(v)));
          nextLevel.clear();
        }
        int v = level.removeLeast();
        if (!Bits.get(placed, v)) {
          Bits.set(placed, v);
          order.vertices[size++] = v;
          pattern
              .neighbours(v)
              .filter(w -> !Bits.get(placed, w))
              .forEach(
                  w -> {
                    links[w]++;
                    if (levels[w] == 0) {
                      levels[w] = levels[v] + 1;
                      nextLevel.add(w);
                    } else if (levels[w] == levels[v]) {
                      level.add(w, key.applyAsLong(w));
                    }
                  });
        }
      }
    }
    return order;
  }
}
