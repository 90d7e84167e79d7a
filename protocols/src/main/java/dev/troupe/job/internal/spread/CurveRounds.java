package dev.troupe.job.internal.spread;

import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.spread.Estimate;
import dev.troupe.spread.internal.CurveSimulation;
import dev.troupe.spread.internal.OutbreakCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Simulates the curves of some choices in rounds, until each one's margin is small or has cost
 * enough. The batches do not depend on the workers and are added in order, so the sums have the
 * same bits everywhere.
 */
final class CurveRounds {
  private static final double WANTED_MARGIN = 0.01;
  private static final int FIRST_RUNS = 32;

  /**
   * A rare outcome may not have shown in fewer runs or steps than these, or before every vertex has
   * been the first case, whatever the margin says. The least runs apply only to the first curve,
   * which is that of the chosen set.
   */
  private static final int LEAST_RUNS = 400;

  private static final long LEAST_STEPS = 1 << 20;

  private static final long MOST_STEPS = 1 << 24;
  private static final double LEAST_GROWTH = 1.2;
  private static final int MOST_GROWTH = 16;
  private static final int BATCHES = 8;

  private final SetChoicePlan.Problem problem;
  private final EpidemicTask.Model model;
  private final long seed;
  private final JobContext context;
  private final int budget;

  /** After this many runs, each vertex that can be a first case has been one. */
  private final int cycle;

  private final List<CurveSimulation.Choice> choices = new ArrayList<>();
  private final List<BlockId<CurveSimulation.Choice>> blocks = new ArrayList<>();
  private final List<OutbreakCurve> curves = new ArrayList<>();

  CurveRounds(
      SetChoicePlan.Problem problem, EpidemicTask.Model model, long seed, JobContext context) {
    this.problem = problem;
    this.model = model;
    this.seed = seed;
    this.context = context;
    budget = problem.job().budget();
    cycle =
        problem.epidemic().drawsFirstCases() && !problem.job().choosesSeeds()
            ? problem.susceptible()
            : 1;
  }

  /** Gives a curve for each list of vertices. Call this once. */
  Phase<List<OutbreakCurve>> run(List<int[]> lists) {
    for (int[] vertices : lists) {
      choices.add(new CurveSimulation.Choice(problem.job().choosesSeeds(), vertices, budget));
      blocks.add(context.publish(choices.get(blocks.size())));
      curves.add(OutbreakCurve.empty(budget));
    }
    return Phase.repeatWhile(
            () -> each().anyMatch(i -> runsWanted(i) > curves.get(i).runs()), this::runRound)
        .onFinish(unused -> blocks.forEach(context::release))
        .map(
            unused ->
                each()
                    .mapToObj(i -> isExact(i) ? curves.get(i).asExact() : curves.get(i))
                    .toList());
  }

  private Phase<?> runRound() {
    context.progress("simulating", curves.get(0).runs(), 0);
    List<SortedMap<Integer, OutbreakCurve>> results =
        each().<SortedMap<Integer, OutbreakCurve>>mapToObj(i -> new TreeMap<>()).toList();
    each()
        .forEach(
            i -> {
              int from = curves.get(i).runs();
              for (Batches.Batch batch :
                  Batches.inGroups(Math.max(0, runsWanted(i) - from), 1, BATCHES)) {
                context.submit(
                    new EpidemicTask.CurveRuns(
                        model, blocks.get(i), seed, from + batch.from(), from + batch.to()),
                    part -> results.get(i).put(batch.from(), part));
              }
            });
    return Phase.afterTasks()
        .onFinish(
            unused ->
                each()
                    .forEach(
                        i ->
                            curves.set(
                                i,
                                results.get(i).values().stream()
                                    .reduce(curves.get(i), OutbreakCurve::plus))));
  }

  private int runsWanted(int i) {
    OutbreakCurve curve = curves.get(i);
    int most =
        problem.epidemic().isCertain() && !choices.get(i).isRandom() ? cycle : Integer.MAX_VALUE;
    if (curve.runs() == 0) {
      return Math.min(most, FIRST_RUNS);
    }
    Estimate last = curve.at(budget);
    double shortfall = last.margin() == 0 ? 0 : last.margin() / (WANTED_MARGIN * last.mean());
    double affordable = Math.min(MOST_GROWTH, (double) MOST_STEPS / (double) curve.steps());
    double forMargin =
        Math.max(shortfall * shortfall, (double) LEAST_STEPS / (double) curve.steps());
    double wanted =
        Math.max(
            forMargin < LEAST_GROWTH ? 0 : forMargin * curve.runs(),
            Math.max(i == 0 ? LEAST_RUNS : 0, cycle));
    return affordable < LEAST_GROWTH
        ? curve.runs()
        : (int) Math.min(most, Math.min(wanted, affordable * curve.runs()));
  }

  private boolean isExact(int i) {
    return problem.epidemic().isCertain()
        && !choices.get(i).isRandom()
        && curves.get(i).runs() == cycle;
  }

  private IntStream each() {
    return IntStream.range(0, curves.size());
  }
}
