package dev.troupe.actors.internal.algorithm.communities;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.actors.internal.task.CoroutineTask;
import dev.troupe.communities.internal.Louvain;
import dev.troupe.glr.Partition;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.job.internal.CommunitiesSpec;
import java.util.function.Consumer;

/** Louvain, as one task. */
public final class CommunitiesPlan extends PhasedPlan<Partition> {
  private final CommunitiesSpec job;

  public CommunitiesPlan(CommunitiesSpec job, JobContext context) {
    super(context);
    this.job = job;
  }

  public static void issue(CommunitiesSpec job, JobContext context, Consumer<ArrayPartition> fold) {
    context.progress("communities", 0, 0);
    context.submit(
        new CoroutineTask<>(
            () ->
                ArrayPartition.of(
                    Louvain.communities(
                        job.graph(), job.isWeighted(), job.resolution(), job.seed()))),
        fold);
  }

  @Override
  public void begin() {
    issue(job, context, partition -> then(() -> finish(partition)));
  }
}
