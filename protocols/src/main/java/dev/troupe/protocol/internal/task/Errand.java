package dev.troupe.protocol.internal.task;

import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.LocalTask;
import dev.troupe.protocol.internal.Workspace;
import java.util.function.Supplier;

/** A job's own preparing or finishing, which would hold up the coordinator. Safe to run twice. */
public record Errand<R>(Supplier<R> work) implements LocalTask<R> {
  /** An errand with no result but what it writes. */
  public static Errand<Boolean> doing(Runnable work) {
    return new Errand<>(
        () -> {
          work.run();
          return true;
        });
  }

  @Override
  public Execution<R> start(Workspace workspace) {
    return Execution.atOnce(work);
  }
}
