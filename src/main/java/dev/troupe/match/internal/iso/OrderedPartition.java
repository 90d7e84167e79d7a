package dev.troupe.match.internal.iso;

import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * An ordered partition of the vertices of two graphs at once. The vertices of each graph stand in
 * an array, and a cell is the same range of positions in both. Every change can be undone exactly,
 * the order within the cells included.
 */
final class OrderedPartition {
  /**
   * For each of the two graphs: the vertex at each position, the position of each vertex, and its
   * cell.
   */
  final int[][] vertexAt = new int[2][];

  final int[][] placeOf = new int[2][];
  final int[][] cellOf = new int[2][];
  final int[] start;
  final int[] end;
  int count;

  private final int[] parent;
  private final WorkMeter meter = new WorkMeter();
  private final IntArrayList swaps = new IntArrayList();
  private final IntArrayList checkpoints = new IntArrayList();

  /** Both must have equally many vertices of each colour. */
  OrderedPartition(int[] first, int[] second) {
    int n = first.length;
    start = new int[n];
    end = new int[n];
    parent = new int[n];
    for (int graph = 0; graph < 2; graph++) {
      int[] colours = graph == 0 ? first : second;
      vertexAt[graph] = Permutations.ascending(colours);
      placeOf[graph] = Permutations.inverse(vertexAt[graph]);
      cellOf[graph] = new int[n];
      count = 0;
      for (int place = 0; place < n; ) {
        for (int last = SlicedLoops.batchEnd(place, n); place < last; place++) {
          if (place == 0
              || colours[vertexAt[graph][place]] != colours[vertexAt[graph][place - 1]]) {
            start[count++] = place;
          }
          end[count - 1] = place + 1;
          cellOf[graph][vertexAt[graph][place]] = count - 1;
        }
      }
    }
  }

  int size(int cell) {
    return end[cell] - start[cell];
  }

  /** Swaps a vertex with the one at a place in its cell. */
  void move(int graph, int vertex, int place) {
    int old = placeOf[graph][vertex];
    if (old != place) {
      swap(graph, old, place);
      if (!checkpoints.isEmpty()) {
        swaps.add(graph == 0 ? old : ~old);
        swaps.add(place);
      }
    }
  }

  /** Makes the positions from {@code place} to the end of a cell a new cell, and returns it. */
  int splitOff(int cell, int place) {
    int fresh = count++;
    parent[fresh] = cell;
    start[fresh] = place;
    end[fresh] = end[cell];
    end[cell] = place;
    relabel(fresh, fresh);
    return fresh;
  }

  void checkpoint() {
    checkpoints.push(count);
    checkpoints.push(swaps.size());
  }

  /** Goes back to the last checkpoint, and drops it. */
  void restore() {
    int swapsThen = checkpoints.popInt();
    for (int cellsThen = checkpoints.popInt(); count > cellsThen; ) {
      int cell = --count;
      relabel(cell, parent[cell]);
      end[parent[cell]] = end[cell];
    }
    while (swaps.size() > swapsThen) {
      int place = swaps.popInt();
      int old = swaps.popInt();
      swap(old < 0 ? 1 : 0, old < 0 ? ~old : old, place);
    }
  }

  private void relabel(int cell, int label) {
    for (int place = start[cell]; place < end[cell]; place++) {
      cellOf[0][vertexAt[0][place]] = label;
      cellOf[1][vertexAt[1][place]] = label;
    }
    meter.add(2L * size(cell));
  }

  private void swap(int graph, int a, int b) {
    IntArrays.swap(vertexAt[graph], a, b);
    placeOf[graph][vertexAt[graph][a]] = a;
    placeOf[graph][vertexAt[graph][b]] = b;
    meter.add(4);
  }
}
