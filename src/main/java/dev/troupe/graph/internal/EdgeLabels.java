package dev.troupe.graph.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Graph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The labels of the edges. Each different label is stored once in {@code distinct}, and the arrays
 * hold indices into that list.
 *
 * @param ofArc in the order of the graph's outgoing arcs. Both arcs of an undirected edge have its
 *     label
 * @param ofLoop in the order of the graph's self-loops
 */
public record EdgeLabels(List<String> distinct, int[] ofArc, int[] ofLoop) {
  /**
   * Asks for the label of each edge once, and numbers the labels in the order of their first edges.
   */
  static EdgeLabels of(CsrGraph graph, Graph.EdgeLabeller label) {
    Map<String, Integer> places = new LinkedHashMap<>();
    int[] ofArc = new int[graph.out().arcCount()];
    int[] ofLoop = new int[graph.selfLoopCount()];
    graph.forEachEdge(
        (v, w, weight) -> {
          int place =
              places.computeIfAbsent(requireNonNull(label.of(v, w)), unused -> places.size());
          if (v == w) {
            ofLoop[graph.loops().indexOf(v)] = place;
          } else {
            ofArc[graph.out().arc(v, w)] = place;
            if (!graph.isDirected()) {
              ofArc[graph.out().arc(w, v)] = place;
            }
          }
        });
    return new EdgeLabels(List.copyOf(places.keySet()), ofArc, ofLoop);
  }
}
