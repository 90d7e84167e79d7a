package dev.troupe.actors.internal.algorithm.spread;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.task.spread.OutbreakRunsTask;
import dev.troupe.spread.internal.SirSimulation;

/** What a worker does for a range of simulated outbreaks. */
public final class SpreadWorker {

  private SpreadWorker() {}

  public static Execution<SirSimulation.Sums> start(OutbreakRunsTask task, Workspace workspace) {
    return Execution.suspendable(
        () ->
            TaskOutcome.of(
                new SirSimulation(workspace.block(task.arcs()), workspace.block(task.setting()))
                    .run(task.fromRun(), task.toRun())));
  }
}
