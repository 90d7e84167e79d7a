package dev.troupe.actors.internal.worker;

import dev.troupe.actors.internal.algorithm.TaskDispatch;
import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tasks and working memory of one epoch of one job, at one worker. */
final class TaskQueue implements Workspace {
  private final int epoch;
  private final Deque<WorkerCommand.Run> queue = new ArrayDeque<>();
  private final Map<Class<?>, Object> scratch = new HashMap<>();
  private @Nullable Execution<?> running;
  private long busyNanos;

  TaskQueue(int epoch) {
    this.epoch = epoch;
  }

  int epoch() {
    return epoch;
  }

  void add(WorkerCommand.Run run) {
    queue.addLast(run);
  }

  boolean isIdle() {
    return queue.isEmpty();
  }

  /** Gives the oldest task a slice. If it throws, only this job's working memory is lost. */
  void advance(TimeSlice slice) {
    WorkerCommand.Run run = queue.getFirst();
    long began = System.nanoTime();
    Optional<? extends TaskOutcome<?>> outcome;
    try {
      HeapReserve.restore();
      if (running == null) {
        running = TaskDispatch.start(run.task(), this);
      }
      outcome = running.advance(slice);
    } catch (Throwable thrown) {
      // An Error would bypass supervision and end the ActorSystem, which may be a host's.
      cancel();
      end(new TaskEvent.Threw(run.lease(), FailureReport.of(thrown)));
      return;
    }
    busyNanos += System.nanoTime() - began;
    outcome.ifPresent(done -> end(new TaskEvent.Completed(run.lease(), done, busyNanos)));
  }

  /** Ends the task under way, and drops the working memory that it may have left half changed. */
  void cancel() {
    Execution<?> unfinished = running;
    running = null;
    if (unfinished != null) {
      unfinished.cancel();
    }
    scratch.clear();
  }

  /** Hands every task back to its owner. */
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
    Object known = scratch.get(kind);
    if (known == null) {
      known = make.get();
      scratch.put(kind, known);
    }
    return kind.cast(known);
  }

  private void end(TaskEvent event) {
    queue.removeFirst().owner().tell(event);
    running = null;
    busyNanos = 0;
  }
}
