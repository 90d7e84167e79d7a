package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelBuilder;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.order.DegreeRanking;
import dev.troupe.distance.internal.order.SamPgOrder;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the SamPG order on all local workers. In each round one picks hubs, while the others
 * search.
 */
final class SamPgRounds {
  private static final int PARTS_PER_WORKER = 3;

  /** About what it costs to find a label entry, or to find or to cut one number of a tree. */
  private static final int STEPS_PER_FOUND = 16;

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

  /**
   * The steps of the last round. Searches shrink from round to round, so the next takes no more.
   */
  private long lastRoundSteps = Integer.MAX_VALUE;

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
   * If a task is lost while it changes the forest, this starts again.
   *
   * @param mostEntries no more trees are grown once the labels that prune them have so many
   */
  static Phase<int[]> findOrder(
      JobContext context,
      BidirectionalGraph graph,
      DegreeRanking byDegree,
      SamPgOrder.Tuning tuning,
      long seed,
      long mostEntries) {
    return context
        .compute(
            () ->
                new SamPgRounds(
                    context, graph, new SamPgOrder(graph, byDegree, tuning, seed), mostEntries))
        .then(SamPgRounds::runRounds)
        .then(
            order ->
                order.isDamaged()
                    ? findOrder(context, graph, byDegree, tuning, seed, mostEntries)
                    : Phase.finished(order.order()));
  }

  private Phase<SamPgOrder> runRounds() {
    return Phase.repeatWhile(() -> !complete && !order.isDamaged(), this::runRound)
        .map(unused -> order);
  }

  private Phase<?> runRound() {
    LabelBatches.reportProgress(context, "sampling", round.pickUpTo(), graph.vertexCount());
    SamPgOrder.Round current = round;
    complete = current.pickUpTo() == graph.vertexCount();
    context.submit(
        LocalTask.withoutResult(
            complete ? Task.UNBOUNDED : steps(1), () -> order.pickHubs(current)),
        done -> {});
    if (complete) {
      return Phase.afterTasks();
    }
    List<LabelCandidates> found =
        submitParts(
            current.hubs(),
            (search, hubs) -> LabelBuilder.search(search, graph.directionCount(), hubs, false));
    List<List<int[]>> trees = submitParts(current.treeRoots(), SamPgRounds::growTrees);
    return Phase.afterTasks()
        .then(() -> addToLabels(found))
        .onFinish(unused -> planNextRound(found, trees.stream().flatMap(List::stream).toList()));
  }

  private void planNextRound(List<LabelCandidates> found, List<int[]> trees) {
    lastRoundSteps =
        STEPS_PER_FOUND * (entriesIn(found) + trees.stream().mapToLong(tree -> tree.length).sum());
    round =
        labelEntries > mostEntries ? order.finalRound(round, trees) : order.nextRound(round, trees);
  }

  /** A second attempt adds some entries twice, which changes no search. */
  private Phase<Boolean> addToLabels(List<LabelCandidates> found) {
    long entries = entriesIn(found);
    labelEntries += entries;
    boolean fit = found.stream().allMatch(part -> order.labels().fits(part.greatestDistance()));
    return context.run(
        LocalTask.withoutResult(
            fit ? STEPS_PER_FOUND * entries : Task.UNBOUNDED,
            () -> found.forEach(order::addToLabels)));
  }

  /**
   * Cuts the roots into consecutive parts. The list has their results, in order, once the tasks
   * have ended.
   */
  private <T> List<T> submitParts(int[] roots, BiFunction<PrunedSearch, int[], T> kernel) {
    int parts = Math.min(roots.length, PARTS_PER_WORKER * context.workers());
    ObjectArrayList<T> results = new ObjectArrayList<>();
    results.size(parts);
    for (int i = 0; i < parts; i++) {
      int part = i;
      int[] some =
          Arrays.copyOfRange(
              roots,
              (int) ((long) roots.length * part / parts),
              (int) (roots.length * (part + 1L) / parts));
      context.submit(
          LocalTask.of(steps(parts), workspace -> kernel.apply(search(workspace), some)),
          result -> results.set(part, result));
    }

    return results;
  }

  private static List<int[]> growTrees(PrunedSearch search, int[] roots) {
    return IntStream.of(roots).mapToObj(root -> SamPgOrder.growTree(search, root)).toList();
  }

  private PrunedSearch search(Workspace workspace) {
    Scratch scratch = workspace.scratch(Scratch.class, Scratch::new);
    if (scratch.search == null || scratch.labels != order.labels()) {
      scratch.search = new PrunedSearch(graph, order.labels(), BitParallelLabels.NONE);
      scratch.labels = order.labels();
    }
    return scratch.search;
  }

  /** The steps of one of this many parts of a round, with one search that nothing prunes. */
  private long steps(int parts) {
    return lastRoundSteps / parts + graph.stepsPerSearch() + labelEntries;
  }

  private static long entriesIn(List<LabelCandidates> found) {
    return found.stream().mapToLong(part -> part.vertices().length).sum();
  }
}
