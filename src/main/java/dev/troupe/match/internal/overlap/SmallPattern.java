package dev.troupe.match.internal.overlap;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.internal.Rng;
import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A pattern of a few vertices as a matrix. Its vertices are in a normal order, so that isomorphic
 * patterns are nearly always equal.
 *
 * @param labels the label of each vertex
 * @param cells row by row, the label of each arc or self-loop, and empty where there is none
 */
record SmallPattern(List<String> labels, List<Optional<String>> cells) {
  static SmallPattern of(Graph graph) {
    return of(
        graph.vertexCount(),
        v -> graph.label(v).orElse(""),
        (v, w) ->
            graph.hasEdge(v, w) ? Optional.of(graph.edgeLabel(v, w).orElse("")) : Optional.empty());
  }

  /** The cell of a matrix that leads from one vertex to another. */
  @FunctionalInterface
  interface Cells {
    Optional<String> between(int source, int target);
  }

  static SmallPattern of(int size, IntFunction<String> label, Cells cells) {
    int[] order = normalOrder(size, label, cells);
    return new SmallPattern(
        IntStream.of(order).mapToObj(label).toList(),
        IntStream.range(0, size * size)
            .mapToObj(i -> cells.between(order[i / size], order[i % size]))
            .toList());
  }

  int size() {
    return labels.size();
  }

  Optional<String> cell(int source, int target) {
    return cells.get(source * size() + target);
  }

  /** The component of vertex 0, and all the rest; or this pattern alone if it is connected. */
  List<SmallPattern> split() {
    UnionFind sets = new UnionFind(size());
    IntStream.range(0, cells.size())
        .filter(i -> cells.get(i).isPresent())
        .forEach(i -> sets.union(i / size(), i % size()));
    int[] first = IntStream.range(0, size()).filter(v -> sets.find(v) == sets.find(0)).toArray();
    int[] rest = IntStream.range(0, size()).filter(v -> sets.find(v) != sets.find(0)).toArray();
    return rest.length == 0 ? List.of(this) : List.of(induced(first), induced(rest));
  }

  /** This pattern as a graph that is directed and labelled in the same ways as another. */
  Graph toGraph(Graph model) {
    GraphBuilder builder = model.isDirected() ? Graph.directed() : Graph.undirected();
    IntStream.range(0, size()).forEach(v -> builder.vertex(Integer.toString(v)));
    IntStream.range(0, cells.size())
        .filter(i -> cells.get(i).isPresent())
        .forEach(i -> builder.edge(Integer.toString(i / size()), Integer.toString(i % size())));
    Graph plain = builder.build();
    IntUnaryOperator own = v -> Integer.parseInt(plain.name(v));
    Graph labelled =
        model.isLabelled() ? plain.withLabels(v -> labels.get(own.applyAsInt(v))) : plain;
    return model.hasEdgeLabels() && plain.edgeCount() + plain.selfLoopCount() > 0
        ? labelled.withEdgeLabels(
            (v, w) -> cell(own.applyAsInt(v), own.applyAsInt(w)).orElseThrow())
        : labelled;
  }

  private SmallPattern induced(int[] kept) {
    return of(kept.length, i -> labels.get(kept[i]), (i, j) -> cell(kept[i], kept[j]));
  }

  /**
   * Refines colours by hashing, and each time gives the unplaced vertex of the least colour the
   * next place.
   */
  private static int[] normalOrder(int size, IntFunction<String> label, Cells cells) {
    long[] kinds =
        IntStream.range(0, size * size)
            .mapToLong(
                i ->
                    Rng.mix(
                        kind(cells.between(i / size, i % size)) * 31
                            + kind(cells.between(i % size, i / size))
                            + (i / size == i % size ? 1L << 62 : 0)))
            .toArray();
    long[] colours = IntStream.range(0, size).mapToLong(v -> label.apply(v).hashCode()).toArray();
    IntArrayList order = new IntArrayList();
    while (order.size() < size) {
      long[] refined = refine(refine(refine(colours, kinds), kinds), kinds);
      int least =
          IntStream.range(0, size)
              .filter(v -> !order.contains(v))
              .reduce((v, w) -> refined[w] < refined[v] ? w : v)
              .orElseThrow();
      order.add(least);
      colours = refined;
      colours[least] = order.size();
    }
    Coroutine.checkpoint(16L * size * size * size);
    return order.toIntArray();
  }

  private static long kind(Optional<String> cell) {
    return cell.map(label -> 1L + Integer.toUnsignedLong(label.hashCode())).orElse(0L);
  }

  private static long[] refine(long[] colours, long[] kinds) {
    long[] refined = new long[colours.length];
    for (int i = 0; i < kinds.length; i++) {
      refined[i / colours.length] += Rng.mix(kinds[i] + colours[i % colours.length]);
    }
    return refined;
  }
}
