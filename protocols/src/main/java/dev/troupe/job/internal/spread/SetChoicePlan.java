package dev.troupe.job.internal.spread;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Rng;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.spread.ChosenSet;
import dev.troupe.spread.Estimate;
import dev.troupe.spread.internal.Epidemic;
import dev.troupe.spread.internal.SimulatedSet;
import java.util.Arrays;
import java.util.List;

/** Chooses a set by samples, and then judges it beside the simple choices by other runs. */
final class SetChoicePlan extends PhasedPlan<ChosenSet> {
  /**
   * What the stages of a choice share.
   *
   * @param candidates ascending
   * @param strongest as many of them as the budget allows, by falling strength
   */
  record Problem(
      SetChoiceSpec job, Epidemic epidemic, Adjacency chances, int[] candidates, int[] strongest) {
    int vertices() {
      return chances.vertexCount();
    }

    int susceptible() {
      return vertices() - Bitmaps.count(epidemic.immune());
    }

    /** One of several independent seeds. */
    long seed(int purpose) {
      return Rng.stream(job.spread().seed(), -2L - purpose).nextLong();
    }
  }

  private static final int CHOOSING = 0;
  private static final int JUDGING = 1;
  private static final int JUDGING_AGAIN = 2;

  private final SetChoiceSpec job;

  SetChoicePlan(SetChoiceSpec job, JobContext context) {
    super(context);
    this.job = job;
  }

  @Override
  protected Phase<ChosenSet> phases() {
    context.progress("choosing", 0, 0);
    return context
        .compute(this::prepare)
        .then(
            problem -> {
              EpidemicTask.Model model =
                  new EpidemicTask.Model(
                      context.publishGraph(problem.chances()), context.publish(problem.epidemic()));
              Phase<int[]> choice =
                  job.choosesSeeds()
                      ? new SeedStages(problem, model, problem.seed(CHOOSING), context).run()
                      : new ImmunizingStages(problem, model, problem.seed(CHOOSING), context).run();
              return choice
                  .then(chosen -> judge(problem, model, chosen))
                  .onFinish(unused -> model.blocks().forEach(context::release));
            });
  }

  private Problem prepare() {
    SpreadSpec spread = job.spread();
    Epidemic epidemic = spread.epidemic(job.knownCases());
    int[] candidates =
        job.candidates().stream()
            .filter(
                v ->
                    !Bitmaps.get(epidemic.immune(), v)
                        && Arrays.binarySearch(job.knownCases(), v) < 0)
            .toArray();
    InputChecks.require(
        candidates.length >= job.budget(),
        "the budget is "
            + job.budget()
            + ", but only "
            + MessageText.vertices(candidates.length)
            + " can be chosen");
    long[] isCandidate = Bitmaps.of(candidates, spread.graph().vertexCount());
    int[] strongest =
        new ArrayScores(spread.graph(), spread.arcs().strengths())
            .ranking()
            .filter(v -> Bitmaps.get(isCandidate, v))
            .limit(job.budget())
            .toArray();
    return new Problem(
        job, epidemic, spread.transmission().chances(spread.arcs()), candidates, strongest);
  }

  /** If the strongest turn out better, they are the result, and get runs of their own. */
  private Phase<ChosenSet> judge(Problem problem, EpidemicTask.Model model, int[] chosen) {
    return new CurveRounds(problem, model, problem.seed(JUDGING), context)
        .run(List.of(chosen, problem.strongest(), problem.candidates()))
        .then(
            curves -> {
              Estimate own = curves.get(0).at(job.budget());
              Estimate simple = curves.get(1).at(job.budget());
              double lead = (job.choosesSeeds() ? 1 : -1) * (simple.mean() - own.mean());
              if (lead <= Math.hypot(own.margin(), simple.margin()) / 2) {
                return Phase.finished(
                    new SimulatedSet(chosen, curves.get(0), curves.get(1), curves.get(2)));
              }
              return new CurveRounds(problem, model, problem.seed(JUDGING_AGAIN), context)
                  .run(List.of(problem.strongest()))
                  .map(
                      again ->
                          new SimulatedSet(
                              problem.strongest(), again.get(0), again.get(0), curves.get(2)));
            });
  }
}
