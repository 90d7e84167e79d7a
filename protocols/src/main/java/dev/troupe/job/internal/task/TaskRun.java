package dev.troupe.job.internal.task;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One attempt at a task, which a worker advances a time slice at a time. */
public final class TaskRun<R> implements AutoCloseable {
  /** A few milliseconds of work. Switching to a coroutine takes longer than many such tasks. */
  private static final long MOST_STEPS_AT_ONCE = 1 << 21;

  private final Supplier<R> work;
  private final @Nullable Coroutine<R> coroutine;

  public TaskRun(Task<R> task, Workspace workspace) {
    work = () -> task.run(workspace);
    coroutine = needsThread(task) ? new Coroutine<>(work, task.runsUserCode()) : null;
  }

  /** Whether a task may be suspended, and so holds a thread from its start to its end. */
  public static boolean needsThread(Task<?> task) {
    return task.steps() > MOST_STEPS_AT_ONCE;
  }

  /** Computes for about one slice, and gives the result if that was enough. */
  public Optional<R> advance(TimeSlice slice) {
    return coroutine == null ? Optional.of(work.get()) : coroutine.advance(slice);
  }

  /** Ends the attempt where it is suspended, if it is. */
  @Override
  public void close() {
    if (coroutine != null) {
      coroutine.close();
    }
  }
}
