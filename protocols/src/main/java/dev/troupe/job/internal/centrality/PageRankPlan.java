package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.internal.AdjacencyProduct;
import dev.troupe.centrality.internal.PageRank;
import dev.troupe.centrality.internal.UndirectedPageRank;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.internal.SignificantDigits;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.vertex.VertexProgramPlan;
import dev.troupe.vertex.internal.PackedValues;
import java.util.List;
import java.util.function.Supplier;

/**
 * PageRank of a graph without its weights: a vertex program if it is directed, and otherwise
 * conjugate gradients. Either way the workers go range by range, so the graph may stay on disk.
 */
final class PageRankPlan extends PhasedPlan<Scores> {
  private static final int STEPS_PER_VERTEX = 8;

  /**
   * Has the workers multiply the solver's direction by the adjacency matrix, and gives the bits of
   * the result.
   */
  private interface Product {
    Phase<long[]> compute();
  }

  private final RangeReadableGraph graph;
  private final TaskSizes sizes;

  PageRankPlan(RangeReadableGraph graph, JobContext context, TaskSizes sizes) {
    super(context);
    this.graph = graph;
    this.sizes = sizes;
  }

  @Override
  protected Phase<Scores> phases() {
    return graph.isDirected()
        ? Phase.of(new VertexProgramPlan(new PageRank(), graph, false, context, sizes))
            .then(ranks -> round(ranks::toDoubles))
        : solve().then(solver -> round(solver::ranks));
  }

  private Phase<UndirectedPageRank> solve() {
    return context
        .compute(vectorSteps(), () -> new UndirectedPageRank(graph))
        .then(
            solver ->
                (context.sharesMemory() && graph instanceof CsrGraph csr
                        ? productInMemory(solver, csr.out())
                        : productByRanges(solver))
                    .then(
                        product ->
                            Phase.repeatWhile(() -> !solver.isDone(), () -> step(solver, product)))
                    .map(unused -> solver));
  }

  private Phase<?> step(UndirectedPageRank solver, Product product) {
    int number = solver.stepsDone();
    context.progress("iterating", number, 0);
    return product
        .compute()
        .then(
            sums ->
                context.run(
                    LocalTask.withoutResult(vectorSteps(), () -> solver.step(number, sums))));
  }

  private Phase<Product> productInMemory(UndirectedPageRank solver, Adjacency arcs) {
    return context.compute(
        vectorSteps(),
        () -> {
          long[] sums = new long[arcs.vertexCount()];
          List<Batches.Batch> batches =
              Batches.shrinking(
                  sums.length,
                  v -> (long) STEPS_PER_VERTEX + arcs.degree(v),
                  context.workers(),
                  2 * sizes.leastRangeSteps(),
                  sizes.searchSteps());
          return () -> {
            for (Batches.Batch batch : batches) {
              context.submit(
                  LocalTask.withoutResult(
                      batch.cost(), () -> solver.multiply(arcs, batch.from(), batch.to(), sums)),
                  done -> {});
            }
            return Phase.afterTasks(() -> sums);
          };
        });
  }

  private Phase<Product> productByRanges(UndirectedPageRank solver) {
    VertexProgramPlan rounds =
        new VertexProgramPlan(new AdjacencyProduct(), graph, false, context, sizes);
    return rounds
        .prepare()
        .map(unused -> () -> rounds.stepFrom(solver::direction).map(PackedValues::bits));
  }

  private Phase<Scores> round(Supplier<double[]> ranks) {
    return context.compute(() -> new ArrayScores(graph, SignificantDigits.round(ranks.get())));
  }

  private long vectorSteps() {
    return (long) STEPS_PER_VERTEX * graph.vertexCount();
  }
}
