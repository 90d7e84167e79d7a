package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;

/**
 * Writes METIS. Weights are written as they are, though METIS itself takes only positive integers.
 */
public final class MetisWriter {
  private MetisWriter() {}

  public static void write(CsrGraph graph, TextOutput out, FormatLosses losses) throws IOException {
    losses.requireUndirected();
    losses.numbersFrom(1);
    losses.noSelfLoops();
    out.natural(graph.vertexCount())
        .put(' ')
        .natural(graph.edgeCount())
        .put(graph.isWeighted() ? " 1\n" : "\n");
    Adjacency arcs = graph.out();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        if (arc > arcs.offsets()[v]) {
          out.put(' ');
        }
        out.natural(arcs.targets()[arc] + 1L);
        if (graph.isWeighted()) {
          out.put(' ').decimal(arcs.weight(arc));
        }
      }
      out.put('\n');
    }
  }
}
