package dev.troupe.actors.internal;

import dev.troupe.internal.Slice;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Fault;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One job's tasks and working memory at one worker. */
final class Desk implements Workspace {
  private final Deque<WorkerCommand.Run> queue = new ArrayDeque<>();
  private final Map<Class<?>, Object> scratch = new HashMap<>();
  private @Nullable Execution<?> running;
  private long busyNanos;

  void add(WorkerCommand.Run run) {
    queue.addLast(run);
  }

  boolean isIdle() {
    return queue.isEmpty();
  }

  /** Gives the oldest task a slice. If it throws, this reports it and throws to the supervisor. */
  void advance(Slice slice) {
    WorkerCommand.Run run = queue.getFirst();
    long began = System.nanoTime();
    Optional<? extends Outcome<?>> outcome;
    try {
      if (running == null) {
        running = run.task().start(this);
      }
      outcome = running.advance(slice);
    } catch (RuntimeException | Error e) {
      // An Error would bypass supervision and end the ActorSystem, which may be a host's.
      running = null;
      scratch.clear();
      end(new TaskEvent.Threw(run.lease(), Fault.of(e)));
      throw new IllegalStateException("a task threw", e);
    }
    busyNanos += System.nanoTime() - began;
    outcome.ifPresent(done -> end(new TaskEvent.Completed(run.lease(), done, busyNanos)));
  }

  void cancel() {
    if (running != null) {
      running.cancel();
    }
  }

  void returnAll() {
    cancel();
    while (!isIdle()) {
      end(new TaskEvent.Returned(queue.getFirst().lease()));
    }
  }

  @Override
  public <T> T block(BlockId<T> id) {
    return queue.getFirst().blocks().get(id);
  }

  @Override
  public <T> T scratch(Class<T> kind, Supplier<T> make) {
    return kind.cast(scratch.computeIfAbsent(kind, unused -> make.get()));
  }

  private void end(TaskEvent event) {
    queue.removeFirst().replyTo().tell(event);
    running = null;
    busyNanos = 0;
  }
}
