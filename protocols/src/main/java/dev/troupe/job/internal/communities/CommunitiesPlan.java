package dev.troupe.job.internal.communities;

import dev.troupe.communities.internal.LocalMoving;
import dev.troupe.communities.internal.LouvainGraph;
import dev.troupe.communities.internal.Modularity;
import dev.troupe.communities.internal.VertexGroups;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.TaskSizes;
import java.util.function.Supplier;

/**
 * Louvain or Leiden, on the local workers. Both end by cutting each community into its connected
 * pieces.
 */
public final class CommunitiesPlan extends PhasedPlan<ArrayPartition> {
  /**
   * Leiden begins again from its own result, until an iteration gains less modularity than this.
   */
  private static final double LEAST_GAIN = 1e-4;

  private static final int MOST_ITERATIONS = 20;

  private record Input(Adjacency arcs, LouvainGraph graph) {}

  private record Scored(int[] communities, double modularity) {}

  private final CommunitiesSpec job;
  private final long pageSteps;
  private final LevelSteps steps;

  public CommunitiesPlan(CommunitiesSpec job, JobContext context, TaskSizes sizes) {
    super(context);
    this.job = job;
    pageSteps = sizes.sequentialLevelEdges();
    steps = new LevelSteps(job, context);
  }

  @Override
  protected Phase<ArrayPartition> phases() {
    context.progress("communities", 0, 0);
    return context
        .compute(this::prepare)
        .then(
            input ->
                search(input)
                    .then(
                        found ->
                            context.compute(
                                () ->
                                    ArrayPartition.of(
                                        input.graph().connectedPieces(found).ofVertex()))));
  }

  private Input prepare() {
    Adjacency arcs = LouvainGraph.undirected(job.graph(), job.isWeighted());
    return new Input(arcs, LouvainGraph.of(arcs, pageSteps));
  }

  private Phase<int[]> search(Input input) {
    LouvainGraph graph = input.graph();
    return switch (job.method()) {
      case LOUVAIN -> louvain(graph);
      case LEIDEN ->
          steps
              .perVertex(
                  graph,
                  () -> new Scored(SlicedLoops.identity(graph.size()), Double.NEGATIVE_INFINITY))
              .then(alone -> iterateLeiden(input, alone, MOST_ITERATIONS));
    };
  }

  /** Moves, solves the next level, and moves once more from that solution (Rotta, Noack 2011). */
  private Phase<int[]> louvain(LouvainGraph level) {
    return steps
        .move(level, () -> LocalMoving.Start.visitingAll(SlicedLoops.identity(level.size())))
        .then(moved -> steps.perVertex(level, () -> VertexGroups.of(moved)))
        .then(
            groups ->
                groups.count() == level.size()
                    ? Phase.finished(groups.ofVertex())
                    : steps
                        .aggregate(level, groups)
                        .then(coarse -> louvainOnGroups(level, groups, coarse)));
  }

  private Phase<int[]> louvainOnGroups(
      LouvainGraph level, VertexGroups groups, LouvainGraph coarse) {
    return louvain(coarse)
        .then(found -> steps.move(level, () -> LocalMoving.Start.projected(groups, coarse, found)));
  }

  private Phase<int[]> iterateLeiden(Input input, Scored last, int iterationsLeft) {
    return leiden(input.graph(), last::communities)
        .then(
            found ->
                context.compute(
                    () -> new Scored(found, Modularity.of(input.arcs(), found, job.resolution()))))
        .then(
            next ->
                iterationsLeft > 1 && next.modularity() >= last.modularity() + LEAST_GAIN
                    ? iterateLeiden(input, next, iterationsLeft - 1)
                    : Phase.finished(
                        (next.modularity() >= last.modularity() ? next : last).communities()));
  }

  /**
   * Moves, refines, and solves the next level, whose vertices are the parts and begin in their
   * communities.
   */
  private Phase<int[]> leiden(LouvainGraph level, Supplier<int[]> start) {
    return steps
        .move(level, () -> LocalMoving.Start.visitingAll(start.get()))
        .then(
            communities ->
                steps
                    .refine(level, communities)
                    .then(parts -> steps.perVertex(level, () -> VertexGroups.of(parts)))
                    .then(parts -> leidenOnParts(level, communities, parts)));
  }

  private Phase<int[]> leidenOnParts(LouvainGraph level, int[] communities, VertexGroups parts) {
    if (parts.count() == level.size()) {
      return Phase.finished(communities);
    }
    return steps
        .aggregate(level, parts)
        .then(coarse -> leiden(coarse, () -> parts.labels(communities)))
        .then(coarse -> steps.perVertex(level, () -> parts.project(coarse)));
  }
}
