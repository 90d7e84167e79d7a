package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.VertexHeap;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.function.IntToLongFunction;

/**
 * VF2++'s order. Each component begins at its rarest vertex and goes on by BFS levels. Within a
 * level comes first the vertex with the most ordered neighbours, then the highest degree, then the
 * rarest.
 *
 * @param componentStarts by place: whether the vertex there begins a component
 */
public record MatchingOrder(int[] vertices, long[] componentStarts) {
  /** The order for a pattern, in which vertex v could have {@code rarity[v]} images. */
  public static MatchingOrder of(ColouredGraph pattern, int[] rarity) {
    int n = pattern.size();
    int[] roots = SlicedLoops.identity(n);
    WorkMeter meter = new WorkMeter();
    IntComparator byFallingDegree =
        (a, b) -> {
          meter.add(2);
          return pattern.degree(b) - pattern.degree(a);
        };
    IntArrays.mergeSort(
        roots,
        (a, b) -> {
          meter.add(2);
          return rarity[a] != rarity[b] ? rarity[a] - rarity[b] : byFallingDegree.compare(a, b);
        });
    int[] preferred = roots.clone();
    IntArrays.mergeSort(preferred, byFallingDegree);
    int[] preference = Permutations.inverse(preferred);
    int[] levels = new int[n];
    int[] orderedNeighbours = new int[n];
    long[] placed = Bitmaps.empty(n);
    MatchingOrder order = new MatchingOrder(new int[n], Bitmaps.empty(n));
    VertexHeap level = new VertexHeap();
    int[] members = {};
    int requeued = 0;
    IntArrayList nextLevel = new IntArrayList();
    IntToLongFunction key = v -> ((long) -orderedNeighbours[v] << 31) + preference[v];
    int size = 0;
    for (int root : roots) {
      if (levels[root] == 0) {
        Bitmaps.set(order.componentStarts, size);
        levels[root] = 1;
        nextLevel.add(root);
      }
      while (!level.isEmpty() || !nextLevel.isEmpty()) {
        if (level.isEmpty()) {
          members = nextLevel.toIntArray();
          nextLevel.clear();
          fill(level, members, placed, key);
          requeued = 0;
        }
        int v = level.removeLeast();
        meter.add(16);
        if (!Bitmaps.get(placed, v)) {
          Bitmaps.set(placed, v);
          order.vertices[size++] = v;
          for (int direction = 0; direction < pattern.directionCount(); direction++) {
            Adjacency arcs = pattern.arcs(direction);
            for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
              int w = arcs.targets()[arc];
              meter.add(2);
              if (!Bitmaps.get(placed, w)) {
                orderedNeighbours[w]++;
                if (levels[w] == 0) {
                  levels[w] = levels[v] + 1;
                  nextLevel.add(w);
                } else if (levels[w] == levels[v]) {
                  level.add(w, key.applyAsLong(w));
                  requeued++;
                }
              }
            }
          }
          // Rebuild the heap, because outdated entries could otherwise grow it to one entry per
          // arc.
          if (requeued > members.length) {
            level = new VertexHeap();
            fill(level, members, placed, key);
            requeued = 0;
          }
        }
      }
    }
    return order;
  }

  private static void fill(VertexHeap heap, int[] members, long[] placed, IntToLongFunction key) {

    SlicedLoops.forEach(
        members.length,
        i -> {
          if (!Bitmaps.get(placed, members[i])) {
            heap.add(members[i], key.applyAsLong(members[i]));
          }
        });
  }
}
