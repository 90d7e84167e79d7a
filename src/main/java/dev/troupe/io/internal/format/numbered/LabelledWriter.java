package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.format.edgelist.EdgeListWriter;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;

/** Writes what {@link LabelledReader} reads. */
public final class LabelledWriter {
  private LabelledWriter() {}

  public static void write(CsrGraph graph, TextOutput out, FormatLosses losses) throws IOException {
    losses.numbersFrom(0);
    losses.noWeights();
    losses.noDirectionMarker();
    if (!graph.isLabelled()) {
      losses.add("labelled needs a label for each vertex: all get 0");
    }
    out.put("t ")
        .natural(graph.vertexCount())
        .put(' ')
        .natural(graph.edgeCount() + graph.selfLoopCount())
        .put('\n');
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.put("v ")
          .natural(v)
          .put(' ')
          .put(field(graph.label(v).orElse("0"), losses))
          .put(' ')
          .natural(graph.outDegree(v))
          .put('\n');
    }
    graph.forEachEdge(
        (v, w, weight) ->
            out.put("e ")
                .natural(v)
                .put(' ')
                .natural(w)
                .put(graph.edgeLabel(v, w).map(label -> " " + field(label, losses)).orElse(""))
                .put('\n'));
  }

  private static String field(String label, FormatLosses losses) {
    if (label.isEmpty()) {
      throw losses.unsupported("empty label", "give it some text");
    }
    return EdgeListWriter.field(label, Delimiter.BLANKS, SpreadsheetGuard.NONE, losses);
  }
}
