package dev.troupe.job.internal.exf;

import dev.troupe.exf.internal.ContactGraph;
import dev.troupe.exf.internal.SeedPieces;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Setting;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import java.util.List;

/**
 * Weighted Expected Force: cut the seeds' ways into pieces, and hand those to the workers in
 * batches.
 */
public final class WeightedForcePlan extends PhasedPlan<Scores> {
  /**
   * A hub's pieces cost this many times the least of a batch, which is about a tenth of a second.
   */
  private static final int PIECE_FACTOR = 64;

  private record Work(ContactGraph graph, SeedPieces pieces, List<Batches.Batch> batches) {}

  private final ExpectedForceSpec job;
  private final long leastCost;

  public WeightedForcePlan(ExpectedForceSpec job, JobContext context, TaskSizes sizes) {
    super(context);
    this.job = job;
    leastCost = sizes.leastForceCost();
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("scoring", 0, 0);
    int workers = context.workers();
    return context
        .compute(() -> divideWork(workers))
        .then(this::sumWays)
        .then(pieces -> context.compute(() -> scores(pieces)));
  }

  private Work divideWork(int workers) {
    ContactGraph graph = ContactGraph.of(CsrGraph.of(job.graph()));
    SeedPieces pieces =
        new SeedPieces(graph.arcs(), job.seeds().stream(), PIECE_FACTOR * leastCost);
    return new Work(
        graph,
        pieces,
        Batches.shrinking(
            pieces.count(), pieces::cost, workers, leastCost, ExpectedForcePlan.MOST_COST));
  }

  private Phase<SeedPieces> sumWays(Work work) {
    context.adviseIfLong(
        Batches.total(work.batches()),
        "weighted Expected Force",
        "it costs the sum of the squared degrees, and is far quicker without "
            + Setting.WEIGHTED_FORCE
            + " or for a few "
            + Setting.FORCE_VERTICES);
    BlockId<ContactGraph> graph = context.publishGraph(work.graph());
    SeedPieces pieces = work.pieces();
    return context
        .runEachBatch(
            "scoring",
            work.batches(),
            batch -> new WeightedWaysTask(graph, pieces.slice(batch.from(), batch.to())),
            (batch, sums) -> pieces.put(batch.from(), sums))
        .onFinish(unused -> context.release(graph))
        .map(unused -> pieces);
  }

  private Scores scores(SeedPieces pieces) {
    double[] forces = pieces.forces(CsrGraph.of(job.graph()).vertexCount());
    return ExpectedForcePlan.scores(job, v -> forces[v]);
  }
}
