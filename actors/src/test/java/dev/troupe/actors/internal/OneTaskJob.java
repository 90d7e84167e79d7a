package dev.troupe.actors.internal;

import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.Task;
import dev.troupe.testing.TestGraphs;

/** A job that claims so many bytes, runs one task, and gives its result. */
public record OneTaskJob<R>(long bytes, Task<R> task) implements PlannedJob<R> {
  @Override
  public MemoryNeed memory() {
    return new MemoryNeed(TestGraphs.star(1), bytes, 0, 0, false);
  }

  @Override
  public Plan<R> plan(JobContext context, TaskSizes sizes) {
    return new PhasedPlan<>(context) {
      @Override
      protected Phase<R> phases() {
        return context.run(task);
      }
    };
  }
}
