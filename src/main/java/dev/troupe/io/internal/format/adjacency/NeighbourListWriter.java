package dev.troupe.io.internal.format.adjacency;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.format.edgelist.EdgeListWriter;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Writes a line per vertex: an adjacency list, SIF, or a row of a matrix. */
public final class NeighbourListWriter {
  /** A matrix of this many vertices takes 5 GB as text. */
  private static final int MOST_MATRIX_VERTICES = 50_000;

  private NeighbourListWriter() {}

  public static void adjacencyList(CsrGraph graph, TextOutput out, FormatLosses losses)
      throws IOException {
    lists(graph, " ", " ", out, losses);
  }

  public static void sif(CsrGraph graph, TextOutput out, FormatLosses losses) throws IOException {
    lists(graph, "\tinteracts\t", "\t", out, losses);
  }

  /** Writes a matrix as CSV, with the names in the first row and the first column. */
  public static void matrix(
      CsrGraph graph, SpreadsheetGuard guard, TextOutput out, FormatLosses losses)
      throws IOException {
    int n = graph.vertexCount();
    if (n > MOST_MATRIX_VERTICES) {
      throw losses.unsupported(
          "graph of over " + MessageText.vertices(MOST_MATRIX_VERTICES), "write .mtx");
    }
    if (graph.isDirected() && graph.isSymmetric()) {
      losses.noDirectionMarker();
    }
    List<String> names =
        IntStream.range(0, n)
            .mapToObj(v -> EdgeListWriter.field(graph.name(v), Delimiter.COMMA, guard, losses))
            .toList();
    out.put(',').put(String.join(",", names)).put('\n');
    for (int v = 0; v < n; v++) {
      out.put(names.get(v));
      for (int w = 0; w < n; w++) {
        OptionalDouble weight = graph.weight(v, w);
        if (weight.orElse(1) == 0) {
          losses.add("matrix holds no edges of weight 0: they are left out");
        }
        out.put(',').decimal(weight.orElse(0));
      }
      out.put('\n');
    }
  }

  /** An undirected edge is listed once, at its earlier end. */
  private static void lists(
      CsrGraph graph, String beforeFirst, String between, TextOutput out, FormatLosses losses)
      throws IOException {
    losses.noWeights();
    losses.noDirectionMarker();
    Delimiter delimiter = Delimiter.of(between.charAt(0));
    String[] names = new String[graph.vertexCount()];
    Arrays.setAll(
        names,
        v -> EdgeListWriter.field(graph.name(v), delimiter, SpreadsheetGuard.FORMULAS, losses));
    for (int v = 0; v < names.length; v++) {
      out.put(names[v]);
      String gap = beforeFirst;
      for (int w :
          IntStream.concat(
                  graph.hasEdge(v, v) ? IntStream.of(v) : IntStream.empty(), graph.outNeighbours(v))
              .toArray()) {
        if (graph.isDirected() || v <= w) {
          out.put(gap).put(names[w]);
          gap = between;
        }
      }
      out.put('\n');
    }
  }
}
