package dev.troupe.job.internal.components;

import dev.troupe.components.VertexComponents;
import dev.troupe.components.internal.NumberedComponents;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.internal.UnionFind;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.PublishedRanges;
import dev.troupe.job.internal.plan.TaskSizes;

/**
 * Weak components take one pass over the ranges, whose tasks return the edges of spanning forests
 * for the plan to unite. Strong components are one local task, and so are the weak ones of a graph
 * that is in the memory of all workers.
 */
final class ComponentsPlan extends PhasedPlan<VertexComponents> {

  private static final String PHASE = "joining";

  private final ComponentsSpec job;
  private final RangeReadableGraph graph;
  private final TaskSizes sizes;

  ComponentsPlan(ComponentsSpec job, JobContext context, TaskSizes sizes) {
    super(context);
    this.job = job;
    graph = job.graph();
    this.sizes = sizes;
  }

  @Override
  protected Phase<VertexComponents> phases() {
    context.progress(PHASE, 0, 0);
    if (job.isStrong()) {
      return context.compute(() -> NumberedComponents.strong(CsrGraph.of(graph).out()));
    } else if (context.sharesMemory() && graph instanceof CsrGraph csr) {
      return context.compute(() -> NumberedComponents.of(WeakComponents.of(csr.out())));
    }
    return context.compute(() -> new UnionFind(graph.vertexCount())).then(this::uniteForests);
  }

  private Phase<VertexComponents> uniteForests(UnionFind sets) {
    int n = graph.vertexCount();
    return PublishedRanges.of(context, graph, sizes)
        .then(
            ranges ->
                ranges
                    .runPass(
                        PHASE,
                        range -> new ForestTask(range, n, false),
                        (range, ends) -> unite(sets, ends))
                    .map(unused -> sets))
        .then(() -> context.compute(() -> NumberedComponents.of(WeakComponents.of(sets, n))));
  }

  private static void unite(UnionFind sets, int[] ends) {
    for (int i = 0; i < ends.length; i += 2) {
      sets.union(ends[i], ends[i + 1]);
    }
  }
}
