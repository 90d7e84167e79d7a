package dev.troupe.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class CancellableThreadTest {
  @Test
  void aLoopStopsWhenItsThreadIsCancelled() {
    AtomicInteger begun = new AtomicInteger();
    AtomicReference<CancellableThread> caller = new AtomicReference<>();
    FutureTask<Void> loop =
        new FutureTask<>(
            () ->
                ParallelLoops.forEach(
                    100_000,
                    part -> {
                      begun.incrementAndGet();
                      caller.get().cancel();
                    }),
            null);
    caller.set(new CancellableThread(loop, "caller"));

    caller.get().start();

    assertThatThrownBy(loop::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(begun).hasValueBetween(1, ParallelLoops.cores() + 1);
  }

  @Test
  void anInterruptAloneLetsEveryPartRunOnceAndIsKept() {
    int[] runs = new int[1000];
    Thread.currentThread().interrupt();

    ParallelLoops.forEach(runs.length, part -> runs[part]++);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(runs).containsOnly(1);
  }
}
