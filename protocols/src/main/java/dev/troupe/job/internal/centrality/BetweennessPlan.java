package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.internal.betweenness.BetweennessSums;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.ScaledArcs;
import dev.troupe.internal.Setting;
import dev.troupe.internal.SignificantDigits;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.TaskSizes;
import java.util.Arrays;

/**
 * Betweenness in the whole graph: contract the hanging trees, and search from batches of sources.
 */
public final class BetweennessPlan extends PhasedPlan<Scores> {
  private final BetweennessSpec job;
  private final TaskSizes sizes;

  public BetweennessPlan(BetweennessSpec job, JobContext context, TaskSizes sizes) {
    super(context);
    this.job = job;
    this.sizes = sizes;
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("betweenness", 0, 0);
    return context
        .compute(this::prepare)
        .then(this::search)
        .then(pairs -> context.compute(() -> scores(pairs)));
  }

  private BetweennessBatches prepare() {
    CsrGraph graph = job.graph();
    // Arcs that all have a reverse give the same paths as edges do, and edges allow for
    // contraction.
    boolean directed =
        !graph.out().sameArcs(graph.in())
            || (job.hasLengths() && !Arrays.equals(graph.out().weights(), graph.in().weights()));
    return BetweennessBatches.of(
        BetweennessSums.from(
            job.sample().draw(graph.vertexCount()),
            ScaledArcs.positive(graph, job.hasLengths()).arcs(),
            directed),
        sizes);
  }

  private Phase<double[]> search(BetweennessBatches batches) {
    context.adviseIfLong(
        batches.cost(),
        "betweenness",
        Setting.BETWEENNESS_SAMPLES.with(1000) + " gives an estimate far sooner");
    return batches.run(context, "betweenness");
  }

  private Scores scores(double[] orderedPairs) {
    double share = job.graph().isDirected() ? 1 : 0.5;
    return new ArrayScores(
        job.graph(),
        SignificantDigits.round(Arrays.stream(orderedPairs).map(pairs -> share * pairs).toArray()));
  }
}
