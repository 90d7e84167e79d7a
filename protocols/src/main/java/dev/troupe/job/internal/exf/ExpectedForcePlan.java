package dev.troupe.job.internal.exf;

import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.DegreeOrderedGraphBuilder;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Expected Force: renumber the graph by degree, hand its vertices to the workers in batches, and
 * turn the sums into scores.
 */
public final class ExpectedForcePlan extends PhasedPlan<Scores> {
  private static final int ARCS_PER_FILL = 1 << 19;
  private static final int STEPS_PER_FILLED_ARC = 8;

  /** In the steps of {@link DegreeOrderedGraph#cost}: a few seconds. */
  static final long MOST_COST = 1L << 31;

  private record Renumbering(DegreeOrderedGraphBuilder builder, List<Batches.Batch> rowBatches) {}

  private record Work(
      DegreeOrderedGraphBuilder builder,
      int[] centres,
      List<Batches.Batch> batches,
      ExpectedForceSums sums) {}

  private final ExpectedForceSpec job;
  private final CsrGraph graph;
  private final long leastCost;

  public ExpectedForcePlan(ExpectedForceSpec job, JobContext context, TaskSizes sizes) {
    super(context);
    this.job = job;
    leastCost = sizes.leastForceCost();
    graph = CsrGraph.of(job.graph());
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("ordering", 0, 0);
    return context
        .compute(this::renumber)
        .then(this::fillRows)
        .then(this::divideWork)
        .then(this::sumBatches)
        .then(work -> context.compute(() -> scores(work)));
  }

  private Renumbering renumber() {
    DegreeOrderedGraphBuilder builder = new DegreeOrderedGraphBuilder(graph);
    Adjacency links = builder.result().neighbours();
    return new Renumbering(
        builder, Batches.even(links.vertexCount(), v -> 1L + links.degree(v), ARCS_PER_FILL));
  }

  private Phase<DegreeOrderedGraphBuilder> fillRows(Renumbering renumbering) {
    DegreeOrderedGraphBuilder builder = renumbering.builder();
    return context
        .runBatches(
            "ordering",
            renumbering.rowBatches(),
            rows ->
                LocalTask.withoutResult(
                    STEPS_PER_FILLED_ARC * rows.cost(), () -> builder.fill(rows.from(), rows.to())),
            filled -> {})
        .map(unused -> builder);
  }

  private Phase<Work> divideWork(DegreeOrderedGraphBuilder builder) {
    int workers = context.workers();
    boolean local = context.sharesMemory();
    return context.compute(
        () -> {
          int[] centres = centres(builder);
          long[] costs = new long[centres.length];
          SlicedLoops.forEach(centres.length, i -> costs[i] = builder.result().cost(centres[i]));
          // Each batch returns sums for a good part of all seeds, which on a cluster have to
          // travel.
          List<Batches.Batch> batches =
              local
                  ? Batches.shrinking(centres.length, i -> costs[i], workers, leastCost, MOST_COST)
                  : Batches.coarse(centres.length, i -> costs[i], workers, leastCost, MOST_COST);
          return new Work(builder, centres, batches, new ExpectedForceSums(graph.vertexCount()));
        });
  }

  /**
   * The seeds and their neighbours, which are the only centres that add to a seed's score. The
   * highest degrees come first.
   */
  private int[] centres(DegreeOrderedGraphBuilder builder) {
    Adjacency links = builder.result().neighbours();
    BitSet needed = new BitSet(graph.vertexCount());
    if (job.seeds().count() == graph.vertexCount()) {
      needed.set(0, graph.vertexCount());
    } else {
      job.seeds().stream()
          .map(builder::renumbered)
          .forEach(
              v -> {
                needed.set(v);
                links.row(v).forEach(needed::set);
                Coroutine.checkpoint(8L + links.degree(v));
              });
    }
    return IntArrays.reverse(needed.stream().filter(v -> links.degree(v) > 0).toArray());
  }

  private Phase<Work> sumBatches(Work work) {
    BlockId<DegreeOrderedGraph> block = context.publishGraph(work.builder().result());
    return context
        .runBatches(
            "scoring",
            work.batches(),
            batch ->
                new ExpectedForceTask(
                    block, Arrays.copyOfRange(work.centres(), batch.from(), batch.to())),
            work.sums()::add)
        .map(unused -> work);
  }

  private Scores scores(Work work) {
    DegreeOrderedGraphBuilder builder = work.builder();
    return scores(job, v -> work.sums().force(builder.renumbered(v), builder.result().entropy()));
  }

  /** The result of a job, given the plain score of each seed. */
  static Scores scores(ExpectedForceSpec job, IntToDoubleFunction forces) {
    GraphSource graph = job.graph();
    double[] scores = new double[graph.vertexCount()];
    Arrays.fill(scores, Double.NaN);
    job.seeds().stream()
        .forEach(
            v -> {
              Coroutine.checkpoint(16);
              double force = forces.applyAsDouble(v);
              scores[v] =
                  job.isModified() && force > 0
                      ? force * StrictMath.log(2.0 * graph.outDegree(v))
                      : force;
            });
    return new ArrayScores(graph, scores);
  }
}
