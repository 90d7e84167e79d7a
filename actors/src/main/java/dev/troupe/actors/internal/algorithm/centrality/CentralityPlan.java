package dev.troupe.actors.internal.algorithm.centrality;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.centrality.internal.CoreNumbers;
import dev.troupe.centrality.internal.EigenvectorCentrality;
import dev.troupe.centrality.internal.PageRank;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Symmetrizer;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.CentralitySpec;
import java.util.Arrays;

/** A centrality that costs a few passes over the edges, as one task. */
public final class CentralityPlan extends PhasedPlan<Scores> {
  private final CentralitySpec job;

  public CentralityPlan(CentralitySpec job, JobContext context) {
    super(context);
    this.job = job;
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("scoring", 0, 0);
    return context.compute(this::score);
  }

  private Scores score() {
    CsrGraph graph = job.graph();
    if (job instanceof CentralitySpec.Eigenvector) {
      return EigenvectorCentrality.of(graph);
    }
    if (job instanceof CentralitySpec.PageRank) {
      return new ArrayScores(graph, PageRank.of(graph));
    }
    int[] counts =
        job instanceof CentralitySpec.CoreNumber
            ? CoreNumbers.of(Symmetrizer.of(graph, false))
            : SlicedLoops.map(graph.vertexCount(), graph::outDegree);
    return new ArrayScores(graph, Arrays.stream(counts).asDoubleStream().toArray());
  }
}
