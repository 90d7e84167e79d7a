package dev.troupe.job.internal.task;

/** A task that uses its plan's own objects, and so runs only in the coordinator's JVM. */
@FunctionalInterface
public interface LocalTask<R> extends Task<R> {
  /** A task that does this work in at most so many {@link #steps}. It must be safe to run twice. */
  static <R> LocalTask<R> of(long steps, LocalTask<R> work) {
    return new LocalTask<>() {
      @Override
      public R run(Workspace workspace) {
        return work.run(workspace);
      }

      @Override
      public long steps() {
        return steps;
      }
    };
  }

  /** Like {@link #of}, for work that has no result but what it writes. */
  static LocalTask<Boolean> withoutResult(long steps, Runnable work) {
    return of(
        steps,
        workspace -> {
          work.run();
          return true;
        });
  }
}
