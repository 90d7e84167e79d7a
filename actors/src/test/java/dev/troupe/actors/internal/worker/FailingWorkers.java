package dev.troupe.actors.internal.worker;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.TaskRun;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.function.Predicate;

/** Real workers, some of whose tasks throw when they have ended, or have done some work. */
public final class FailingWorkers {
  private record FailingTask<R>(Task<R> task) implements LocalTask<R> {
    private static final int WORK_BEFORE_FAILING = 5000;

    @Override
    public R run(Workspace workspace) {
      try (TaskRun<R> attempt = new TaskRun<>(task, workspace)) {
        throw new IllegalStateException(
            "sabotage after " + attempt.advance(TimeSlice.ofWork(WORK_BEFORE_FAILING)).isPresent());
      }
    }

    @Override
    public long steps() {
      return 0;
    }
  }

  private FailingWorkers() {}

  public static Behavior<WorkerCommand> worker(
      RuntimeEnvironment environment, Predicate<WorkerCommand.Run> shouldFail) {
    return Behaviors.transformMessages(
        WorkerCommand.class,
        WorkerActor.create(environment),
        builder ->
            builder
                .match(
                    WorkerCommand.Run.class,
                    run ->
                        shouldFail.test(run)
                            ? new WorkerCommand.Run(
                                run.lease(),
                                new FailingTask<>(run.task()),
                                run.blocks(),
                                run.owner())
                            : run)
                .matchAny(other -> other));
  }
}
