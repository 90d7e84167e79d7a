package dev.troupe.actors.internal.plan;

import dev.troupe.glr.Partition;
import dev.troupe.glr.internal.Grouping;
import dev.troupe.glr.internal.Louvain;
import dev.troupe.job.internal.CommunitiesSpec;
import dev.troupe.protocol.internal.task.Computation;
import java.util.function.Consumer;

/** Louvain, as one task. */
final class CommunitiesPlan extends Rounds<Partition> {
  private final CommunitiesSpec job;

  CommunitiesPlan(CommunitiesSpec job, Agenda agenda) {
    super(agenda);
    this.job = job;
  }

  static void issue(CommunitiesSpec job, Agenda agenda, Consumer<Grouping> fold) {
    agenda.progress("communities", 0, 0);
    agenda.issue(
        new Computation<>(
            () -> Louvain.communities(job.graph(), job.isWeighted(), job.resolution(), job.seed())),
        fold);
  }

  @Override
  void begin() {
    issue(job, agenda, partition -> then(() -> finish(partition)));
  }
}
