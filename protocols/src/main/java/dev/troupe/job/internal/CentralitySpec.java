package dev.troupe.job.internal;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Job;

/** The jobs of {@link Centrality}. */
public sealed interface CentralitySpec {
  record Degree(CsrGraph graph) implements CentralitySpec, Job<Scores> {}

  record CoreNumber(CsrGraph graph) implements CentralitySpec, Job<Scores> {}

  record PageRank(CsrGraph graph) implements CentralitySpec, Job<Scores> {}

  record Eigenvector(CsrGraph graph) implements CentralitySpec, Job<IteratedScores> {}

  CsrGraph graph();
}
