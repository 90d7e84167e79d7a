package dev.troupe.job.internal.motif;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.ExactSums;
import dev.troupe.internal.Rng;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.motif.MotifCount;
import dev.troupe.motif.internal.Census;
import dev.troupe.motif.internal.RankedGraph;
import dev.troupe.motif.internal.TriangleCounts;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * A census: renumber the graph by degree, count the triangles on each edge, add up the terms, and
 * solve for the motifs.
 */
public final class CensusPlan extends PhasedPlan<CensusPlan.Result> {
  /** {@code symmetries} are those of the first motif. */
  public record Result(List<MotifCount> counts, int symmetries) {}

  private record Prepared(Census census, RankedGraph graph, List<Batches.Batch> batches) {}

  private static final int BATCHES_PER_WORKER = 48;
  private static final int LEAST_BATCHES_PER_SEARCH_TASK = 16;

  private final Supplier<Census> census;
  private final CsrGraph graph;
  private final boolean dropLooped;
  private final long leastCost;

  private CensusPlan(
      Supplier<Census> census,
      CsrGraph graph,
      boolean dropLooped,
      JobContext context,
      long stepsPerTask) {
    super(context);
    this.census = census;
    this.graph = graph;
    this.dropLooped = dropLooped;
    leastCost = stepsPerTask / LEAST_BATCHES_PER_SEARCH_TASK;
  }

  public static Plan<List<MotifCount>> ofAll(
      MotifCensusSpec job, JobContext context, long stepsPerTask) {
    return new CensusPlan(
            () -> Census.ofAll(job.size(), job.graph().isDirected()),
            job.graph(),
            false,
            context,
            stepsPerTask)
        .map(Result::counts);
  }

  /**
   * Counts the places of a pattern to which {@link Census#appliesTo}. An induced match has no
   * vertex with a self-loop.
   */
  public static CensusPlan ofPattern(
      CsrGraph pattern, CsrGraph target, boolean induced, JobContext context, long stepsPerTask) {
    return new CensusPlan(
        () -> Census.ofPattern(pattern, induced), target, induced, context, stepsPerTask);
  }

  @Override
  protected Phase<Result> phases() {
    context.progress("ordering", 0, 0);
    int workers = context.workers();
    return context
        .compute(() -> prepare(workers))
        .then(
            prepared -> {
              BlockId<RankedGraph> block = context.publishGraph(prepared.graph());
              ExactSums sums = new ExactSums();
              return (graph.isDirected()
                      ? sumDirected(prepared, block, sums)
                      : sumUndirected(prepared, block, sums))
                  .onFinish(unused -> context.release(block))
                  .then(
                      () ->
                          context.compute(
                              () ->
                                  new Result(
                                      prepared.census().counts(sums),
                                      prepared.census().symmetries())));
            });
  }

  /** The batches are shuffled, so that errors in their estimated costs do not skew the progress. */
  private Prepared prepare(int workers) {
    RankedGraph ranked = RankedGraph.of(graph, dropLooped);
    long[] costs = new long[ranked.vertexCount()];
    Arrays.setAll(costs, ranked::cost);
    List<Batches.Batch> batches =
        Batches.even(
            costs.length,
            v -> costs[v],
            Math.max(
                leastCost, Arrays.stream(costs).sum() / ((long) BATCHES_PER_WORKER * workers)));
    return new Prepared(
        census.get(),
        ranked,
        Arrays.stream(new Rng(1).permutation(batches.size())).mapToObj(batches::get).toList());
  }

  private Phase<?> sumDirected(Prepared prepared, BlockId<RankedGraph> block, ExactSums sums) {
    return context.runBatches(
        "counting",
        prepared.batches(),
        batch -> new DirectedSumsTask(block, prepared.census().size(), batch.from(), batch.to()),
        sums::add);
  }

  private Phase<?> sumUndirected(Prepared prepared, BlockId<RankedGraph> block, ExactSums sums) {
    return (prepared.census().needsTriangleCounts()
            ? countTriangles(prepared, block)
            : Phase.finished(TriangleCounts.NONE))
        .then(
            counts -> {
              BlockId<TriangleCounts> triangles = context.publish(counts);
              long terms = prepared.census().terms();
              return context
                  .runBatches(
                      "counting",
                      prepared.batches(),
                      batch ->
                          new UndirectedSumsTask(block, triangles, terms, batch.from(), batch.to()),
                      sums::add)
                  .onFinish(unused -> context.release(triangles));
            });
  }

  private Phase<TriangleCounts> countTriangles(Prepared prepared, BlockId<RankedGraph> block) {
    Adjacency edges = prepared.graph().edges();
    long total = Batches.total(prepared.batches());
    AtomicLong done = new AtomicLong();
    return context
        .compute(() -> new int[edges.arcCount()])
        .then(
            ofArc -> {
              for (Batches.Batch batch : prepared.batches()) {
                context.submit(
                    new TriangleCountsTask(block, batch.from(), batch.to()),
                    counts -> {
                      System.arraycopy(
                          counts, 0, ofArc, edges.offsets()[batch.from()], counts.length);
                      context.progress("counting triangles", done.addAndGet(batch.cost()), total);
                    });
              }
              return Phase.afterTasks(() -> ofArc);
            })
        .then(ofArc -> context.compute(() -> TriangleCounts.mirror(prepared.graph(), ofArc)));
  }
}
