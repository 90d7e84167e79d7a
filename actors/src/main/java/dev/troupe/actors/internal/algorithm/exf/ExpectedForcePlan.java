package dev.troupe.actors.internal.algorithm.exf;

import dev.troupe.actors.internal.plan.Batches;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.actors.internal.plan.TaskSizes;
import dev.troupe.actors.internal.task.OneShotTask;
import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.DegreeOrderedGraphBuilder;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.job.internal.ExpectedForceSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.exf.ExpectedForceTask;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Expected Force: renumber the graph by degree, sweep it in batches, and turn the sums into scores.
 */
public final class ExpectedForcePlan extends PhasedPlan<Scores> {
  private static final int ARCS_PER_FILL = 1 << 19;
  private static final int STEPS_PER_FILLED_ARC = 8;

  /** In the steps of {@link DegreeOrderedGraph#cost}: a few seconds. */
  private static final long MOST_COST = 1L << 31;

  private record Renumbering(DegreeOrderedGraphBuilder relinker, List<Batches.Batch> fills) {}

  private record Schedule(int[] centres, List<Batches.Batch> batches, ExpectedForceSums sums) {}

  private final ExpectedForceSpec job;
  private final CsrGraph graph;
  private final long leastCost;

  public ExpectedForcePlan(ExpectedForceSpec job, JobContext context, TaskSizes sizes) {
    super(context, job.graph());
    this.job = job;
    leastCost = sizes.leastForceCost();
    graph = job.graph();
  }

  @Override
  public void begin() {
    context.progress("ordering", 0, 0);
    compute(this::renumber, renumbering -> fillRows(renumbering.relinker(), renumbering.fills()));
  }

  private Renumbering renumber() {
    DegreeOrderedGraphBuilder relinker = new DegreeOrderedGraphBuilder(graph);
    Adjacency links = relinker.result().links();
    return new Renumbering(
        relinker, Batches.even(links.vertexCount(), v -> 1L + links.degree(v), ARCS_PER_FILL));
  }

  private void fillRows(DegreeOrderedGraphBuilder relinker, List<Batches.Batch> fills) {
    issueAll(
        "ordering",
        fills,
        rows ->
            OneShotTask.withoutResult(
                STEPS_PER_FILLED_ARC * rows.cost(), () -> relinker.fill(rows.from(), rows.to())),
        filled -> {});
    int workers = context.workers();
    boolean local = context.sharesMemory();
    then(
        () ->
            compute(
                () -> schedule(relinker, workers, local), schedule -> sweep(relinker, schedule)));
  }

  /** A seed's ways all have their centre at it or beside it. The costliest centres come first. */
  private Schedule schedule(DegreeOrderedGraphBuilder relinker, int workers, boolean local) {
    DegreeOrderedGraph links = relinker.result();
    int n = graph.vertexCount();
    BitSet needed = new BitSet(n);
    if (job.seeds().count() == n) {
      needed.set(0, n);
    } else {
      job.seeds().stream()
          .map(relinker::renumbered)
          .forEach(
              v -> {
                needed.set(v);
                links.links().row(v).forEach(needed::set);
                Coroutine.checkpoint(8L + links.links().degree(v));
              });
    }
    int[] centres =
        IntArrays.reverse(needed.stream().filter(v -> links.links().degree(v) > 0).toArray());
    long[] costs = new long[centres.length];
    for (int i = 0; i < centres.length; i++) {
      Coroutine.checkpoint(8);
      costs[i] = links.cost(centres[i]);
    }
    // Each batch returns sums for a good part of all seeds, which on a cluster have to travel.
    List<Batches.Batch> batches =
        local
            ? Batches.shrinking(centres.length, i -> costs[i], workers, leastCost, MOST_COST)
            : Batches.coarse(centres.length, i -> costs[i], workers, leastCost, MOST_COST);
    return new Schedule(centres, batches, new ExpectedForceSums(n));
  }

  private void sweep(DegreeOrderedGraphBuilder relinker, Schedule schedule) {
    BlockId<DegreeOrderedGraph> links = context.publish(contentKey("links"), relinker.result());
    ExpectedForceSums sums = schedule.sums();
    issueAll(
        "scoring",
        schedule.batches(),
        batch ->
            new ExpectedForceTask(
                links, Arrays.copyOfRange(schedule.centres(), batch.from(), batch.to())),
        sums::add);
    then(() -> compute(() -> scores(relinker, sums), this::finish));
  }

  private Scores scores(DegreeOrderedGraphBuilder relinker, ExpectedForceSums sums) {
    double[] scores = new double[graph.vertexCount()];
    Arrays.fill(scores, Double.NaN);
    job.seeds().stream()
        .forEach(
            v -> {
              Coroutine.checkpoint(16);
              double force = sums.force(relinker.renumbered(v), relinker.result().entropy());
              scores[v] =
                  job.isModified() && force > 0
                      ? force * StrictMath.log(2.0 * graph.outDegree(v))
                      : force;
            });
    return new ArrayScores(graph, scores);
  }
}
