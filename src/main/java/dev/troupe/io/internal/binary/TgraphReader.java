package dev.troupe.io.internal.binary;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.DerivedGraphs;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;

/** Loads a whole {@code .tgraph}. */
public final class TgraphReader {
  private TgraphReader() {}

  public static ParsedEdges read(
      UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    try (TgraphFile file = TgraphFile.open(input)) {
      if (file.arcCount() > GraphLimits.ARCS) {
        throw input.error(
            "its "
                + MessageText.count(file.arcCount(), "arc")
                + " are more than one JVM holds; only bfs with --cluster can search it");
      }
      diagnostics.recordStatedDirection(file.isDirected(), "so");
      WeightRule weights = new WeightRule(options, file.isWeighted(), false, diagnostics);
      if (weights.readsWeights() && !file.isWeighted()) {
        throw input.error("the graph has no weights; leave out --weighted");
      }
      if (!weights.readsWeights()) {
        file.verifyWeights();
      }
      int n = file.vertexCount();
      CsrGraph graph =
          new CsrGraph(
              file.names(),
              file.rows(ArcSections.OUT, 0, n, weights.readsWeights()),
              file.isDirected() ? file.rows(ArcSections.IN, 0, n, weights.readsWeights()) : null,
              file.loops(weights.readsWeights()));
      if (weights.isRequired()) {
        graph.forEachEdge(
            (v, w, weight) -> {
              if (!weights.accepts(weight)) {
                throw input.error(
                    "from %s to %s: %s"
                        .formatted(
                            MessageText.quote(graph.name(v)),
                            MessageText.quote(graph.name(w)),
                            weights.errorMessage(MessageText.decimal(weight), weight)));
              }
            });
      }
      CsrGraph labelled =
          file.labels()
              .map(labels -> graph.withLabels(labels::of))
              .orElse(graph)
              .replaceEdgeLabels(file.edgeLabels(graph).orElse(null));
      return (directed, merge) -> DerivedGraphs.withDirection(labelled, directed, merge);
    }
  }
}
