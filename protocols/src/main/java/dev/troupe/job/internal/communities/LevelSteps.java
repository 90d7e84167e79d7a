package dev.troupe.job.internal.communities;

import dev.troupe.communities.internal.Aggregation;
import dev.troupe.communities.internal.CommunityWeights;
import dev.troupe.communities.internal.LeidenRefinement;
import dev.troupe.communities.internal.LocalMoving;
import dev.troupe.communities.internal.LouvainGraph;
import dev.troupe.communities.internal.MoverArrays;
import dev.troupe.communities.internal.VertexGroups;
import dev.troupe.communities.internal.VertexMover;
import dev.troupe.internal.Rng;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The steps of Louvain and Leiden on one level, each shared among the local workers. */
final class LevelSteps {
  /** A step reads an arc several times, and mostly misses the cache. */
  private static final int STEPS_PER_ARC = 8;

  private final JobContext context;
  private final double resolution;
  private final int vertices;
  private final Rng seeds;

  LevelSteps(CommunitiesSpec job, JobContext context) {
    this.context = context;
    resolution = job.resolution();
    vertices = job.graph().vertexCount();
    seeds = new Rng(job.seed());
  }

  /** Runs work that takes a few passes over a level's vertices. */
  <T> Phase<T> perVertex(LouvainGraph level, Supplier<T> work) {
    return context.compute((long) STEPS_PER_ARC * level.size(), work);
  }

  /** Moves vertices from the communities that the supplier gives, and gives the new ones. */
  Phase<int[]> move(LouvainGraph level, Supplier<LocalMoving.Start> start) {
    long seed = seeds.nextLong();
    return perVertex(level, () -> new LocalMoving(level, start.get(), resolution, seed))
        .then(this::moveInRounds);
  }

  /** Gives Leiden's parts of some communities. */
  Phase<int[]> refine(LouvainGraph level, int[] communities) {
    long seed = seeds.nextLong();
    record Work(LeidenRefinement refinement, List<Batches.Batch> batches) {}
    return perVertex(
            level,
            () -> {
              VertexGroups groups = VertexGroups.of(communities);
              return new Work(
                  new LeidenRefinement(level, groups, resolution, seed),
                  batches(level, groups.count(), c -> groups.steps(level, c, c + 1)));
            })
        .then(
            work ->
                runAll(
                        work.batches(),
                        (batch, weights) ->
                            work.refinement().refine(batch.from(), batch.to(), weights))
                    .map(unused -> work.refinement().parts()));
  }

  /** Gives the next level. */
  Phase<LouvainGraph> aggregate(LouvainGraph level, VertexGroups groups) {
    record Work(Aggregation next, List<Batches.Batch> batches) {}
    return perVertex(
            level,
            () -> {
              Aggregation next = Aggregation.of(level, groups);
              return new Work(next, batches(level, next.coarse().pages().length, next::steps));
            })
        .then(
            work ->
                runAll(
                        work.batches(),
                        (batch, weights) ->
                            IntStream.range(batch.from(), batch.to())
                                .forEach(page -> work.next().fill(page, weights)))
                    .map(unused -> work.next().coarse()));
  }

  private Phase<int[]> moveInRounds(LocalMoving state) {
    List<LocalMoving.Piece> pieces = state.nextRound();
    if (pieces.isEmpty()) {
      return Phase.finished(state.communities());
    }
    List<LocalMoving.Moves> moves = new ArrayList<>();
    for (LocalMoving.Piece piece : pieces) {
      context.submit(
          LocalTask.of(
              STEPS_PER_ARC * piece.steps(),
              workspace ->
                  VertexMover.move(
                      state,
                      piece,
                      weightsOf(workspace),
                      workspace.scratch(MoverArrays.class, MoverArrays::new))),
          moves::add);
    }
    return Phase.afterTasks()
        .onFinish(unused -> moves.forEach(state::commit))
        .then(() -> moveInRounds(state));
  }

  private Phase<?> runAll(
      List<Batches.Batch> batches, BiConsumer<Batches.Batch, CommunityWeights> work) {
    for (Batches.Batch batch : batches) {
      context.submit(
          LocalTask.of(
              STEPS_PER_ARC * batch.cost(),
              workspace -> {
                work.accept(batch, weightsOf(workspace));
                return true;
              }),
          done -> {});
    }
    return Phase.afterTasks();
  }

  private CommunityWeights weightsOf(Workspace workspace) {
    return workspace.scratch(CommunityWeights.class, () -> new CommunityWeights(vertices));
  }

  private static List<Batches.Batch> batches(
      LouvainGraph level, int items, IntToLongFunction steps) {
    return Batches.even(items, steps, 2 * level.pageSteps());
  }
}
