package dev.troupe.actors.internal.worker;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.algorithm.TaskDispatch;
import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.function.Predicate;

/** Real workers, some of whose tasks throw after they have done their first slice of work. */
public final class FailingWorkers {
  private record FailingTask<R>(Task<R> task) implements LocalTask<R> {
    @Override
    public Execution<R> start(Workspace workspace) {
      Execution<R> execution = TaskDispatch.start(task, workspace);
      return slice -> {
        boolean finished = execution.advance(slice).isPresent();
        execution.cancel();
        throw new IllegalStateException("sabotage after " + finished);
      };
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
