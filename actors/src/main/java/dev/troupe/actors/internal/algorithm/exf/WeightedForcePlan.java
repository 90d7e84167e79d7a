package dev.troupe.actors.internal.algorithm.exf;

import dev.troupe.actors.internal.plan.Batches;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.actors.internal.plan.TaskSizes;
import dev.troupe.exf.internal.ContactGraph;
import dev.troupe.exf.internal.SeedPieces;
import dev.troupe.graph.Scores;
import dev.troupe.job.internal.ExpectedForceSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.exf.WeightedWaysTask;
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
    super(context, job.graph()::fingerprint);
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
    ContactGraph graph = ContactGraph.of(job.graph());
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
        "it costs the sum of the squared degrees, and is far quicker without --weighted or for a few --vertices");
    BlockId<ContactGraph> graph = context.publish(contentKey("contacts"), work.graph());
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
    double[] forces = pieces.forces(job.graph().vertexCount());
    return ExpectedForcePlan.scores(job, v -> forces[v]);
  }
}
