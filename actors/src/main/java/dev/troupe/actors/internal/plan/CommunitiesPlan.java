package dev.troupe.actors.internal.plan;

import dev.troupe.glr.Partition;
import dev.troupe.glr.internal.Grouping;
import dev.troupe.glr.internal.Louvain;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Communities;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.task.Chore;
import java.util.function.Consumer;

/** Louvain, as one task. */
final class CommunitiesPlan extends Rounds<Partition> {
  private final Communities job;

  CommunitiesPlan(Communities job, Agenda agenda) {
    super(agenda);
    this.job = job;
  }

  static void issue(Communities job, Agenda agenda, Consumer<Grouping> fold) {
    agenda.progress("communities", 0, 0);
    agenda.issue(
        new Chore<>(
            workspace ->
                Execution.sliced(
                    new Louvain(
                            CsrGraph.of(job.graph()),
                            job.isWeighted(),
                            job.resolution(),
                            job.seed())
                        ::advance)),
        fold);
  }

  @Override
  void begin() {
    issue(job, agenda, partition -> then(() -> finish(partition)));
  }
}
