package dev.troupe.job.internal.spread;

import dev.troupe.internal.InputChecks;
import dev.troupe.job.SetChoice;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.spread.ChosenSet;

/**
 * The implementation of {@link SetChoice}.
 *
 * @param choosesSeeds whether the vertices are to start the outbreak, and not to be made immune
 */
public record SetChoiceSpec(
    SpreadSpec spread, boolean choosesSeeds, int budget, SeedVertices candidates, int[] knownCases)
    implements SetChoice, PlannedJob<ChosenSet> {
  public SetChoiceSpec {
    InputChecks.require(budget >= 1, "the budget must be 1 or more");
  }

  @Override
  public SetChoice among(int... vertices) {
    return new SetChoiceSpec(
        spread, choosesSeeds, budget, SeedVertices.of(spread.graph(), vertices), knownCases);
  }

  @Override
  public SetChoice cases(int... vertices) {
    InputChecks.require(!choosesSeeds, "the seeds are the only cases, so no others can be given");
    return new SetChoiceSpec(spread, false, budget, candidates, spread.checkedCases(vertices));
  }

  @Override
  public String kind() {
    return choosesSeeds ? "seeds" : "immunize";
  }

  /** The plan raises this as its samples grow. */
  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(spread.graph(), 48, spread.isWeighted() ? 32 : 0).andPerWorker(48, 8);
  }

  @Override
  public Plan<ChosenSet> plan(JobContext context, TaskSizes sizes) {
    return new SetChoicePlan(this, context);
  }
}
