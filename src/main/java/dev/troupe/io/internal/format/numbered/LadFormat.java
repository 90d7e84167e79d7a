package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.DerivedGraphs;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * Reads and writes LAD: the number of vertices, and then each vertex's degree and neighbours.
 * Vertices count from 0.
 */
public final class LadFormat {
  private final EdgeBatches arcs = new EdgeBatches(false);
  private long declared = -1;
  private int vertex = -1;
  private long remaining;

  private LadFormat() {}

  public static ParsedEdges read(RowScanner text, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    WeightRule.requireNone(text, options, diagnostics);
    LadFormat reader = new LadFormat();
    text.allowLongLines();
    text.forEachRow(
        Delimiter.BLANKS,
        row -> IntStream.range(0, row.count()).forEach(field -> reader.readNumber(row, field)));
    if (reader.declared < 0) {
      throw text.error("the line with the number of vertices is missing");
    } else if (reader.remaining > 0 || reader.vertex + 1 < reader.declared) {
      throw text.error(
          "the file ends after %s of the %s that it declares; is it cut short?"
              .formatted(
                  MessageText.number(reader.vertex + 1L), MessageText.vertices(reader.declared)));
    }
    return (directed, merge) -> {
      // Most files list each edge from both ends. Build a directed graph first, so that those do
      // not count as repeated edges.
      CsrAssembler.Assembly listed =
          CsrAssembler.assemble(
              new VertexNames.Consecutive(0, reader.vertex + 1),
              true,
              reader.arcs.batches(),
              merge);
      return new CsrAssembler.Assembly(
          DerivedGraphs.withDirection(listed.graph(), directed, merge).graph(),
          listed.mergedEdges());
    };
  }

  public static void write(CsrGraph graph, TextOutput out, FormatLosses losses) throws IOException {
    losses.numbersFrom(0);
    losses.noWeights();
    losses.noDirectionMarker();
    out.natural(graph.vertexCount()).put('\n');
    for (int v = 0; v < graph.vertexCount(); v++) {
      int[] row =
          IntStream.concat(
                  graph.hasEdge(v, v) ? IntStream.of(v) : IntStream.empty(), graph.outNeighbours(v))
              .sorted()
              .toArray();
      out.natural(row.length);
      for (int w : row) {
        out.put(' ').natural(w);
      }
      out.put('\n');
    }
  }

  private void readNumber(RowCursor row, int field) {
    long number = row.natural(field);
    if (number < 0 || number > GraphLimits.VERTICES) {
      throw row.error(
          "expected a count or a vertex up to "
              + MessageText.number(GraphLimits.VERTICES)
              + ", but found "
              + MessageText.quote(row.text(field)));
    } else if (declared < 0) {
      declared = number;
    } else if (remaining > 0) {
      if (number >= declared) {
        throw row.error(
            number + " is not a vertex; the file declares those from 0 to " + (declared - 1));
      }
      arcs.add(vertex, (int) number);
      remaining--;
    } else if (++vertex < declared) {
      remaining = number;
    } else {
      throw row.error(
          "the file goes on after the " + MessageText.vertices(declared) + " that it declares");
    }
  }
}
