package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.centrality.internal.AdjacencyProduct;
import dev.troupe.centrality.internal.EigenvectorCentrality;
import dev.troupe.centrality.internal.Lanczos;
import dev.troupe.centrality.internal.Tridiagonal;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.vertex.VertexProgramPlan;
import dev.troupe.vertex.internal.PackedValues;
import java.util.function.Supplier;

/**
 * Eigenvector centrality: the vertex program, and the two passes of {@link Lanczos} if that has not
 * converged. The workers multiply range by range, so the graph may stay on disk.
 */
final class EigenvectorPlan extends PhasedPlan<IteratedScores> {
  private final RangeReadableGraph edges;
  private final long budget;
  private final TaskSizes sizes;
  private final Tridiagonal matrix = new Tridiagonal();
  private Lanczos state = Lanczos.from(new double[0]);
  private double[] weights = {};
  private boolean hasConverged;
  private int added;

  /** The graph must be undirected. */
  EigenvectorPlan(RangeReadableGraph edges, long budget, JobContext context, TaskSizes sizes) {
    super(context);
    this.edges = edges;
    this.budget = budget;
    this.sizes = sizes;
  }

  @Override
  protected Phase<IteratedScores> phases() {
    return Phase.of(
            new VertexProgramPlan(new EigenvectorCentrality(), edges, false, context, sizes))
        .then(
            values ->
                context
                    .compute(() -> EigenvectorCentrality.scores(values))
                    .then(scores -> scores.hasConverged() ? Phase.finished(scores) : goOn(values)));
  }

  private Phase<IteratedScores> goOn(PackedValues values) {
    VertexProgramPlan product =
        new VertexProgramPlan(new AdjacencyProduct(), edges, false, context, sizes);
    int cap = Lanczos.cap(edges, budget);
    Supplier<Phase<Lanczos>> begin =
        () ->
            context
                .compute(() -> Lanczos.from(values.toDoubles()))
                .onFinish(first -> state = first);
    return product
        .prepare()
        .then(begin)
        .then(
            () ->
                Phase.repeatWhile(
                    () -> !hasConverged && matrix.size() < cap,
                    () -> step(product, 0).then(() -> extendMatrix(cap))))
        .then(begin)
        .then(
            () ->
                Phase.repeatWhile(
                    () -> added < weights.length, () -> step(product, weights[added++])))
        .then(
            () ->
                context.compute(
                    () ->
                        state.scores(
                            edges, hasConverged, values.lastRound().number() + matrix.size())));
  }

  private Phase<Lanczos> step(VertexProgramPlan product, double weight) {
    context.progress(
        added == 0 ? "iterating" : "adding up",
        added == 0 ? matrix.size() : added,
        added == 0 ? 0 : weights.length);
    return product
        .stepFrom(v -> state.vector()[v])
        .then(
            next ->
                context.compute(
                    8L * edges.vertexCount(), () -> state.next(next.toDoubles(), weight)))
        .onFinish(next -> state = next);
  }

  private Phase<?> extendMatrix(int cap) {
    matrix.add(state);
    if (!matrix.isCheckDue() && matrix.size() < cap) {
      return Phase.nothing();
    }
    return context
        .compute(matrix::check)
        .onFinish(
            converged -> {
              weights = matrix.bestWeights();
              hasConverged = converged;
            });
  }
}
