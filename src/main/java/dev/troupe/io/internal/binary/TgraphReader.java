package dev.troupe.io.internal.binary;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Limits;
import dev.troupe.graph.internal.Reshape;
import dev.troupe.internal.Words;
import dev.troupe.io.internal.Draft;
import dev.troupe.io.internal.Findings;
import dev.troupe.io.internal.Input;
import dev.troupe.io.internal.Reading;
import dev.troupe.io.internal.format.WeightRule;
import java.io.IOException;

/** Loads a whole {@code .tgraph}. */
public final class TgraphReader {
  private TgraphReader() {}

  public static Draft read(Input input, Reading options, Findings findings) throws IOException {
    try (TgraphFile file = TgraphFile.open(input)) {
      if (file.arcCount() > Limits.ARCS) {
        throw input.error(
            "its "
                + Words.count(file.arcCount(), "arc")
                + " are more than one JVM holds; only bfs with --cluster can search it");
      }
      findings.states(file.isDirected(), "so");
      WeightRule weights = new WeightRule(options, file.isWeighted(), false, findings);
      if (weights.reads() && !file.isWeighted()) {
        throw input.error("the graph has no weights; leave out --weighted");
      }
      if (!weights.reads()) {
        file.verifyWeights();
      }
      int n = file.vertexCount();
      CsrGraph graph =
          new CsrGraph(
              file.names(),
              file.rows(Side.OUT, 0, n, weights.reads()),
              file.isDirected() ? file.rows(Side.IN, 0, n, weights.reads()) : null,
              file.loops(weights.reads()));
      if (weights.isRequired()) {
        graph.forEachEdge(
            (v, w, weight) -> {
              if (!weights.accepts(weight)) {
                throw input.error(
                    "from %s to %s: %s"
                        .formatted(
                            Words.quote(graph.name(v)),
                            Words.quote(graph.name(w)),
                            weights.complaint(Words.decimal(weight), weight)));
              }
            });
      }
      CsrGraph labelled = file.labels().map(labels -> graph.withLabels(labels::of)).orElse(graph);
      return (directed, merge) -> Reshape.redirect(labelled, directed, merge);
    }
  }
}
