package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.OneShotTask;
import dev.troupe.actors.internal.task.Slicing;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelBuilder;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.order.SamPgOrder;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.TimeSlice;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the SamPG order on all local workers. In each round one picks hubs, while the others
 * search.
 */
final class SamPgRounds {
  private static final int PARTS_PER_WORKER = 3;

  /** A worker's search, which it keeps for as long as it serves the same labels. */
  private static final class Scratch {
    @Nullable GrowingLabels labels;
    @Nullable PrunedSearch search;
  }

  private final JobContext context;
  private final BidirectionalGraph graph;
  private final SamPgOrder order;
  private final long mostEntries;
  private SamPgOrder.Round round;
  private long labelEntries;
  private boolean complete;

  private SamPgRounds(
      JobContext context, BidirectionalGraph graph, SamPgOrder order, long mostEntries) {
    this.mostEntries = mostEntries;
    this.context = context;
    this.graph = graph;
    this.order = order;
    round = order.firstRound();
  }

  /**
   * If a failure leaves the forest half changed, this starts again.
   *
   * @param mostEntries no more trees are grown once the labels that prune them have so many
   */
  static Phase<int[]> findOrder(
      JobContext context,
      BidirectionalGraph graph,
      SamPgOrder.Tuning tuning,
      long seed,
      long mostEntries) {
    return context
        .compute(
            () -> new SamPgRounds(context, graph, new SamPgOrder(graph, tuning, seed), mostEntries))
        .then(SamPgRounds::runRounds)
        .then(
            order ->
                order.isDamaged()
                    ? findOrder(context, graph, tuning, seed, mostEntries)
                    : Phase.finished(order.order()));
  }

  private Phase<SamPgOrder> runRounds() {
    return Phase.repeatWhile(() -> !complete && !order.isDamaged(), this::runRound)
        .map(unused -> order);
  }

  private Phase<?> runRound() {
    LabelBatches.reportProgress(context, "sampling", round.pickUpTo(), graph.vertexCount());
    SamPgOrder.Round current = round;
    long steps = steps();
    LocalTask<Boolean> picking =
        workspace ->
            Slicing.ofKernel(
                steps,
                () ->
                    slice ->
                        order.isDamaged() || order.pickHubs(current, slice)
                            ? Optional.of(true)
                            : Optional.empty());
    context.submit(picking, done -> {});
    complete = current.pickUpTo() == graph.vertexCount();
    if (complete) {
      return Phase.afterTasks();
    }
    List<LabelCandidates> found =
        submitParts(
            current.hubs(),
            (search, hubs) ->
                new LabelBuilder(search, graph.directionCount(), hubs, false)::advance);
    List<List<int[]>> trees = submitParts(current.treeRoots(), SamPgRounds::growTrees);
    return Phase.afterTasks()
        .then(() -> addToLabels(found))
        .onFinish(unused -> planNextRound(trees.stream().flatMap(List::stream).toList()));
  }

  private void planNextRound(List<int[]> trees) {
    round =
        labelEntries > mostEntries ? order.finalRound(round, trees) : order.nextRound(round, trees);
  }

  /** A second attempt adds some entries twice, which changes no search. */
  private Phase<Boolean> addToLabels(List<LabelCandidates> found) {
    long entries = found.stream().mapToLong(part -> part.vertices().length).sum();
    labelEntries += entries;
    boolean fit = found.stream().allMatch(part -> order.labels().fits(part.greatestDistance()));
    return context.run(
        OneShotTask.withoutResult(
            fit ? 16 * entries : steps(), () -> found.forEach(order::addToLabels)));
  }

  /**
   * Cuts the roots into consecutive parts. The list has their results, in order, once the tasks
   * have ended.
   */
  private <T> List<T> submitParts(
      int[] roots, BiFunction<PrunedSearch, int[], Function<TimeSlice, Optional<T>>> kernel) {
    int parts = Math.min(roots.length, PARTS_PER_WORKER * context.workers());
    ObjectArrayList<T> results = new ObjectArrayList<>();
    results.size(parts);
    long steps = steps();
    for (int i = 0; i < parts; i++) {
      int part = i;
      int[] some =
          Arrays.copyOfRange(
              roots,
              (int) ((long) roots.length * part / parts),
              (int) (roots.length * (part + 1L) / parts));
      LocalTask<T> task =
          workspace -> Slicing.ofKernel(steps, () -> kernel.apply(search(workspace), some));
      context.submit(task, result -> results.set(part, result));
    }

    return results;
  }

  private static Function<TimeSlice, Optional<List<int[]>>> growTrees(
      PrunedSearch search, int[] roots) {
    List<int[]> trees = new ArrayList<>();
    return slice -> {
      while (trees.size() < roots.length) {
        int[] tree = SamPgOrder.growTree(search, roots[trees.size()]);
        trees.add(tree);
        if (slice.spend(16L * (1 + tree.length))) {
          return Optional.empty();
        }
      }
      return Optional.of(trees);
    };
  }

  private PrunedSearch search(Workspace workspace) {
    Scratch scratch = workspace.scratch(Scratch.class, Scratch::new);
    if (scratch.search == null || scratch.labels != order.labels()) {
      scratch.search = new PrunedSearch(graph, order.labels(), BitParallelLabels.NONE);
      scratch.labels = order.labels();
    }
    return scratch.search;
  }

  /** The most that one search, or one change of the forest, may take. */
  private long steps() {
    return graph.stepsPerSearch() + labelEntries;
  }
}
