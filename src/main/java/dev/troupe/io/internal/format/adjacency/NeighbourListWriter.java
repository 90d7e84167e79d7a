package dev.troupe.io.internal.format.adjacency;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.format.ExactNames;
import dev.troupe.io.internal.format.edgelist.EdgeListWriter;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.FormulaGuardMark;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes a line per vertex: an adjacency list, SIF, or a row of a matrix. */
public final class NeighbourListWriter {
  /** A matrix of this many vertices takes 5 GB as text. */
  private static final int MOST_MATRIX_VERTICES = 50_000;

  /** The names that our readers get right only in quotes. The formats themselves have none. */
  private static final Pattern QUOTED_IN_ADJACENCY_LIST =
      Pattern.compile("[ \\t]|^[\"#%\\u00A0]|\\u00A0$");

  private static final Pattern QUOTED_IN_SIF =
      Pattern.compile("[\\t\\r\\n]|^[\"#% \\u00A0]|[ \\u00A0]$");

  private NeighbourListWriter() {}

  public static void adjacencyList(CsrGraph graph, TextOutput out, FormatLosses losses)
      throws IOException {
    if (graph.names() instanceof VertexNames.Text) {
      out.put(ExactNames.COMMENT).put('\n');
    }
    lists(graph, name -> adjacencyListField(name, losses), " ", " ", "\n", out, losses);
  }

  /**
   * Cytoscape splits at tabs only if the first line has one, so a vertex that stands alone is
   * followed by one too.
   */
  public static void sif(CsrGraph graph, TextOutput out, FormatLosses losses) throws IOException {
    lists(
        graph,
        name -> sifField(name, losses),
        "\t" + NeighbourListReader.OWN_INTERACTION + "\t",
        "\t",
        "\t\n",
        out,
        losses);
  }

  private static String adjacencyListField(String name, FormatLosses losses) {
    if (name.contains("\n") || name.contains("\r")) {
      throw losses.unsupported(
          "line break in a name such as " + MessageText.quote(name), "write .csv");
    } else if (QUOTED_IN_ADJACENCY_LIST.matcher(name).find()) {
      losses.quotedNames("NetworkX");
      return '"' + name.replace("\"", "\"\"") + '"';
    } else if (name.contains("#")) {
      losses.add(
          "NetworkX will take the # within a name for a comment; for other programs, write .csv or .graphml");
    }
    return name;
  }

  private static String sifField(String name, FormatLosses losses) {
    if (QUOTED_IN_SIF.matcher(name).find() || FormulaGuardMark.isMarked(name)) {
      losses.quotedNames("Cytoscape");
      return FormulaGuardMark.exactField(name);
    }
    return name;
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
      CsrGraph graph,
      UnaryOperator<String> field,
      String beforeFirst,
      String between,
      String afterLoneVertex,
      TextOutput out,
      FormatLosses losses)
      throws IOException {
    losses.noWeights();
    losses.noDirectionMarker();

    String[] names = new String[graph.vertexCount()];
    Arrays.setAll(names, v -> field.apply(graph.name(v)));
    for (int v = 0; v < names.length; v++) {
      out.put(names[v]);
      boolean isAlone = true;
      for (int w :
          IntStream.concat(
                  graph.hasEdge(v, v) ? IntStream.of(v) : IntStream.empty(), graph.outNeighbours(v))
              .toArray()) {
        if (graph.isDirected() || v <= w) {
          out.put(isAlone ? beforeFirst : between).put(names[w]);
          isAlone = false;
        }
      }
      out.put(isAlone ? afterLoneVertex : "\n");
    }
  }
}
