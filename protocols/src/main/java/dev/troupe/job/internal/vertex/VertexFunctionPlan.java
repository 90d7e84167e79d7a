package dev.troupe.job.internal.vertex;

import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.vertex.VertexFunction;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Hands the seeds of a vertex function to the workers in batches. */
final class VertexFunctionPlan extends PhasedPlan<Scores> {
  /** A seed's cost is only guessed from its degree, so even the first batches are small. */
  private static final int LARGEST_BATCHES_PER_WORKER = 12;

  private static final int SMALLEST_BATCHES_PER_WORKER = 128;

  private record Work(int[] seeds, List<Batches.Batch> batches, double[] scores) {}

  private final VertexFunctionSpec job;
  private final CsrGraph graph;
  private final BlockId<VertexFunction> function;

  VertexFunctionPlan(VertexFunctionSpec job, JobContext context) {
    super(context);
    this.job = job;
    graph = job.graph();
    function = context.publishCode(job.function());
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("scoring", 0, 0);
    int workers = context.workers();
    return context.compute(16L * graph.vertexCount(), () -> divideWork(workers)).then(this::score);
  }

  private Work divideWork(int workers) {
    int[] seeds = job.seeds().stream().toArray();
    IntToLongFunction cost = i -> 1L + graph.outDegree(seeds[i]);
    long perWorker = IntStream.range(0, seeds.length).mapToLong(cost).sum() / workers;
    double[] scores = new double[graph.vertexCount()];
    Arrays.fill(scores, Double.NaN);
    return new Work(
        seeds,
        Batches.shrinking(
            seeds.length,
            cost,
            workers,
            perWorker / SMALLEST_BATCHES_PER_WORKER,
            perWorker / LARGEST_BATCHES_PER_WORKER),
        scores);
  }

  private Phase<Scores> score(Work work) {
    BlockId<VertexFunctionTask.Edges> edges =
        context.publishGraph(VertexFunctionTask.Edges.of(graph));
    BlockId<VertexFunctionTask.Texts> texts = context.publish(VertexFunctionTask.Texts.of(graph));
    return context
        .runEachBatch(
            "scoring",
            work.batches(),
            batch ->
                new VertexFunctionTask(
                    function,
                    edges,
                    texts,
                    Arrays.copyOfRange(work.seeds(), batch.from(), batch.to())),
            (batch, scores) -> {
              for (int i = 0; i < scores.length; i++) {
                work.scores()[work.seeds()[batch.from() + i]] = scores[i];
              }
            })
        .map(unused -> new ArrayScores(graph, work.scores()));
  }
}
