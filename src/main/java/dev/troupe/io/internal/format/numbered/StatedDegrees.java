package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.build.EdgeBatch;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The numbers that follow the labels of a graph's vertices. Each is the vertex's degree, or else
 * the rest of its label.
 */
final class StatedDegrees {
  record Entry(int code, long degree, long line) {}

  private final List<Entry> entries = new ArrayList<>();

  void add(int code, long degree, long line) {
    entries.add(new Entry(code, degree, line));
  }

  /**
   * The first number that is no degree. A degree may count the edges at a vertex or only those that
   * are listed from it, and a repeated edge every time or once. Files differ in what a self-loop
   * adds, so its vertex is not checked.
   */
  Optional<Entry> firstOtherNumber(List<EdgeBatch> edges) {
    List<Entry> others = entries.isEmpty() ? entries : differFromListedEdges(edges);
    return others.isEmpty() ? Optional.empty() : firstToDifferFromDistinctEdges(others, edges);
  }

  private List<Entry> differFromListedEdges(List<EdgeBatch> edges) {
    Int2IntOpenHashMap leaving = new Int2IntOpenHashMap();
    Int2IntOpenHashMap entering = new Int2IntOpenHashMap();
    IntOpenHashSet looped = new IntOpenHashSet();
    for (EdgeBatch batch : edges) {
      for (int edge = 0; edge < batch.size(); edge++) {
        int source = batch.ends()[2 * edge];
        int target = batch.ends()[2 * edge + 1];
        leaving.addTo(source, 1);
        entering.addTo(target, 1);
        if (source == target) {
          looped.add(source);
        }
      }
    }
    return entries.stream()
        .filter(entry -> !looped.contains(entry.code()))
        .filter(entry -> entry.degree() != leaving.get(entry.code()))
        .filter(
            entry ->
                entry.degree() != (long) leaving.get(entry.code()) + entering.get(entry.code()))
        .toList();
  }

  private static Optional<Entry> firstToDifferFromDistinctEdges(
      List<Entry> entries, List<EdgeBatch> edges) {
    Int2IntOpenHashMap neighbours = new Int2IntOpenHashMap();
    entries.forEach(entry -> neighbours.put(entry.code(), 0));
    LongOpenHashSet seen = new LongOpenHashSet();
    for (EdgeBatch batch : edges) {
      for (int end = 0; end < 2 * batch.size(); end++) {
        int vertex = batch.ends()[end];
        long pair = (long) vertex << 32 | Integer.toUnsignedLong(batch.ends()[end ^ 1]);
        if (neighbours.containsKey(vertex) && seen.add(pair)) {
          neighbours.addTo(vertex, 1);
        }
      }
    }
    return entries.stream()
        .filter(entry -> entry.degree() != neighbours.get(entry.code()))
        .findFirst();
  }
}
