package dev.troupe.actors.internal.worker;

import dev.troupe.internal.slicing.HeapReserve;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.TaskRun;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.TaskEvent;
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
  private @Nullable TaskRun<?> running;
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

  /** Whether a task has begun and not ended. */
  boolean isSuspended() {
    return running != null;
  }

  /** Whether the next slice would start a task that takes a thread. */
  boolean needsNewThread() {
    return running == null && TaskRun.needsThread(queue.getFirst().task());
  }

  /** Whether the oldest task runs a user's code. */
  boolean runsUserCode() {
    return queue.getFirst().task().runsUserCode();
  }

  /** Gives the oldest task a slice. If it throws, only this job's working memory is lost. */
  void advance(TimeSlice slice) {
    WorkerCommand.Run run = queue.getFirst();
    long began = System.nanoTime();
    Optional<?> outcome;
    try {
      HeapReserve.ensure();
      if (running == null) {
        running = new TaskRun<>(run.task(), this);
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
    TaskRun<?> unfinished = running;
    running = null;
    if (unfinished != null) {
      unfinished.close();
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

  @Override
  public <T> T nodeScratch(Class<T> kind, Supplier<T> make) {
    return kind.cast(
        queue.getFirst().blocks().nodeScratch().computeIfAbsent(kind, unused -> make.get()));
  }

  private void end(TaskEvent event) {
    queue.removeFirst().owner().tell(event);
    running = null;
    busyNanos = 0;
  }
}
