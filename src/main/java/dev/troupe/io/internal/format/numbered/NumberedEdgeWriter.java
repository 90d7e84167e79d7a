package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;

/** Writes the formats that list an edge per line between vertices numbered from 1. */
public final class NumberedEdgeWriter {
  private NumberedEdgeWriter() {}

  public static void matrixMarket(CsrGraph graph, TextOutput out, FormatLosses losses)
      throws IOException {
    losses.numbersFrom(1);
    out.put("%%MatrixMarket matrix coordinate ")
        .put(graph.isWeighted() ? "real" : "pattern")
        .put(graph.isDirected() ? " general\n" : " symmetric\n");
    out.natural(graph.vertexCount()).put(' ');
    size(graph, out);
    // A symmetric matrix is stored as its lower triangle.
    graph.forEachEdge(
        (v, w, weight) ->
            edge(
                out,
                graph.isDirected() ? v : w,
                graph.isDirected() ? w : v,
                graph.isWeighted(),
                weight));
  }

  public static void dimacs(CsrGraph graph, TextOutput out, FormatLosses losses)
      throws IOException {
    losses.numbersFrom(1);
    size(graph, out.put(graph.isDirected() ? "p sp " : "p edge "));
    char kind = graph.isDirected() ? 'a' : 'e';
    // Every "a" line has a length.
    graph.forEachEdge(
        (v, w, weight) ->
            edge(out.put(kind).put(' '), v, w, graph.isWeighted() || graph.isDirected(), weight));
  }

  private static void size(CsrGraph graph, TextOutput out) throws IOException {
    out.natural(graph.vertexCount())
        .put(' ')
        .natural(graph.edgeCount() + graph.selfLoopCount())
        .put('\n');
  }

  public static void edge(TextOutput out, int source, int target, boolean weighted, double weight)
      throws IOException {
    out.natural(source + 1L).put(' ').natural(target + 1L);
    if (weighted) {
      out.put(' ').decimal(weight);
    }
    out.put('\n');
  }
}
