package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.contraction.Contraction;
import dev.troupe.distance.internal.contraction.Hierarchy;
import dev.troupe.distance.internal.contraction.WitnessSearch;
import dev.troupe.distance.internal.order.DegreeRanking;
import dev.troupe.distance.internal.order.SamPgOrder;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.LocalTask;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/**
 * Contracts a graph on all local workers, in rounds of three steps, and has SamPG order its core.
 */
final class ContractionRounds {
  private static final int RANGES_PER_WORKER = 6;
  private static final int LEAST_RANGE = 500;

  /** About what the searches of one step cost for each edge that remains. */
  private static final int STEPS_PER_EDGE = 200;

  /**
   * SamPG's time grows with the square of the labels' size, and nothing can tell whether they will
   * fit until the order is known. So it stops sampling at labels larger than any road map's.
   */
  private static final int MOST_SAMPLED_ENTRIES_PER_LABEL = 200;

  private final JobContext context;
  private final Contraction contraction;
  private final int vertices;
  private Contraction.Remainder before = new Contraction.Remainder(Integer.MAX_VALUE, 0);
  private Contraction.Remainder remainder;
  private int round;

  private ContractionRounds(JobContext context, BidirectionalGraph graph, Contraction contraction) {
    this.context = context;
    this.contraction = contraction;
    vertices = graph.vertexCount();
    remainder = new Contraction.Remainder(vertices, graph.forward().arcs().arcCount());
  }

  static Phase<Hierarchy> contract(JobContext context, BidirectionalGraph graph, long seed) {
    int ranges =
        Math.min(RANGES_PER_WORKER * context.workers(), 2 + graph.vertexCount() / LEAST_RANGE);
    return context
        .compute(graph.vertexCount(), () -> new Contraction(graph, ranges))
        .then(contraction -> new ContractionRounds(context, graph, contraction).phases(seed));
  }

  private Phase<Hierarchy> phases(long seed) {
    return rewriteRows(contraction::copyRows)
        .then(
            () ->
                Phase.repeatWhile(
                    () -> contraction.shouldContinue(before, remainder), this::contractOnce))
        .then(this::markTop)
        .then(() -> context.compute(contraction::core))
        .then(core -> orderCore(core, seed))
        .then(coreOrder -> context.compute(() -> contraction.finish(coreOrder)));
  }

  private Phase<int[]> orderCore(BidirectionalGraph core, long seed) {
    long mostEntries =
        (long) MOST_SAMPLED_ENTRIES_PER_LABEL * core.directionCount() * core.vertexCount();
    return context
        .compute(() -> DegreeRanking.of(core))
        .then(
            byDegree ->
                SamPgRounds.findOrder(
                    context,
                    core,
                    byDegree,
                    SamPgOrder.Tuning.forCore(core.vertexCount()),
                    seed,
                    mostEntries));
  }

  private Phase<Boolean> contractOnce() {
    context.progress("contracting", (long) vertices - remainder.vertices(), vertices);
    before = remainder;
    int thisRound = ++round;
    return searchRanges(contraction::updatePriorities)
        .then(
            () ->
                searchRanges(
                    (range, search) -> contraction.contractLocalMinima(range, thisRound, search)))
        .then(() -> rewriteRows(contraction::updateRows))
        .then(() -> contraction.hasReachedTop(remainder) ? markTop() : Phase.finished(true));
  }

  private Phase<Boolean> markTop() {
    int lastRound = round;
    return context.run(LocalTask.withoutResult(vertices, () -> contraction.markTop(lastRound)));
  }

  private Phase<?> searchRanges(BiConsumer<Integer, WitnessSearch> step) {
    long steps = stepsPerRange();
    for (int i = 0; i < contraction.ranges(); i++) {
      int range = i;
      LocalTask<Boolean> task =
          LocalTask.of(
              steps,
              workspace -> {
                step.accept(range, workspace.scratch(WitnessSearch.class, contraction::newSearch));
                return true;
              });
      context.submit(task, done -> {});
    }
    return Phase.afterTasks();
  }

  private Phase<?> rewriteRows(IntFunction<Contraction.Remainder> step) {
    long steps = stepsPerRange() / 10;
    remainder = new Contraction.Remainder(0, 0);
    for (int i = 0; i < contraction.ranges(); i++) {
      int range = i;
      context.submit(
          LocalTask.of(steps, workspace -> step.apply(range)),
          rest -> remainder = remainder.plus(rest));
    }
    return Phase.afterTasks();
  }

  private long stepsPerRange() {
    return STEPS_PER_EDGE * (remainder.edgeEnds() + remainder.vertices()) / contraction.ranges();
  }
}
