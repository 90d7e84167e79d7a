package dev.troupe.actors.internal.task;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.protocol.internal.TaskOutcome;
import java.util.function.Supplier;

/**
 * Local work that is written as ordinary code, and is sliced at its calls of {@link
 * Coroutine#checkpoint}. It must be safe to run twice.
 */
public record CoroutineTask<R>(Supplier<R> work) implements LocalTask<R> {
  @Override
  public Execution<R> start(Workspace workspace) {
    return Execution.suspendable(() -> TaskOutcome.of(work.get()));
  }
}
