package dev.troupe.actors.internal;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.Workspace;
import java.util.function.Predicate;

/** Real workers, some of whose tasks throw after they have done their first slice of work. */
final class Saboteur {
  private record Doomed<R>(Task<R> task) implements Task<R> {
    @Override
    public Execution<R> start(Workspace workspace) {
      Execution<R> execution = task.start(workspace);
      return slice -> {
        throw new IllegalStateException("sabotage after " + execution.advance(slice).isPresent());
      };
    }
  }

  private Saboteur() {}

  static Behavior<WorkerCommand> worker(Predicate<Task<?>> doomed) {
    return Behaviors.transformMessages(
        WorkerCommand.class,
        Worker.create(),
        builder ->
            builder
                .match(
                    WorkerCommand.Run.class,
                    run ->
                        doomed.test(run.task())
                            ? new WorkerCommand.Run(
                                run.lease(), new Doomed<>(run.task()), run.blocks(), run.replyTo())
                            : run)
                .matchAny(other -> other));
  }
}
