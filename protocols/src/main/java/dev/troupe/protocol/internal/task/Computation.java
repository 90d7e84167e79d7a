package dev.troupe.protocol.internal.task;

import dev.troupe.internal.Coroutine;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.LocalTask;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Workspace;
import java.util.function.Supplier;

/**
 * A job's preparing or finishing, written as ordinary code that is sliced at its calls of {@link
 * Coroutine#checkpoint}. It must be safe to run twice.
 */
public record Computation<R>(Supplier<R> work) implements LocalTask<R> {
  @Override
  public Execution<R> start(Workspace workspace) {
    return Execution.suspendable(() -> Outcome.of(work.get()));
  }
}
