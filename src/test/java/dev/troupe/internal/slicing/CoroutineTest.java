package dev.troupe.internal.slicing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.internal.ParallelLoops;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoroutineTest {
  private final List<String> steps = new ArrayList<>();

  @Test
  void eachSliceRunsAsFarAsItsWorkAllows() {
    Coroutine<Integer> counting = new Coroutine<>(() -> countTo(5), false);
    assertThat(counting.advance(TimeSlice.ofWork(2))).isEmpty();
    assertThat(steps).containsExactly("1", "2");
    assertThat(counting.advance(TimeSlice.ofWork(10))).contains(5);
    assertThat(steps).containsExactly("1", "2", "3", "4", "5", "left");
  }

  @Test
  void closingUnwindsTheCodeAtItsCheckpoint() {
    try (Coroutine<Integer> counting = new Coroutine<>(() -> countTo(5), false)) {
      assertThat(counting.advance(TimeSlice.ofWork(1))).isEmpty();
    }
    assertThat(steps).containsExactly("1", "left");
  }

  @Test
  void whatTheCodeThrowsReachesTheCaller() {
    Error thrown = new OutOfMemoryError();
    Coroutine<Integer> failing =
        new Coroutine<>(
            () -> {
              throw thrown;
            },
            false);
    assertThatThrownBy(() -> failing.advance(TimeSlice.endless())).isSameAs(thrown);
  }

  @Test
  void outsideACoroutineACheckpointDoesNothing() {
    assertThat(countTo(3)).isEqualTo(3);
  }

  @Test
  void aCoroutineKeepsParallelWorkOnItsOwnThread() {
    Queue<Boolean> inCoroutine = new ConcurrentLinkedQueue<>();
    Coroutine<Boolean> parts =
        new Coroutine<>(
            () -> {
              ParallelLoops.forEach(10_000, part -> inCoroutine.add(Coroutine.isCurrent()));
              return true;
            },
            false);
    assertThat(parts.advance(TimeSlice.endless())).isPresent();
    assertThat(inCoroutine).hasSize(10_000).containsOnly(true);
  }

  @Test
  void aUsersCodeThatBlocksIsLeftRunningAndItsResultIsTakenLater() {
    Semaphore mayReturn = new Semaphore(0);
    Coroutine<Integer> blocked =
        new Coroutine<>(
            () -> {
              mayReturn.acquireUninterruptibly();
              return countTo(3);
            },
            true);
    Supplier<Optional<Integer>> advance = () -> blocked.advance(TimeSlice.of(Duration.ofMillis(1)));

    assertThat(advance.get()).isEmpty();
    assertThat(advance.get()).isEmpty();
    mayReturn.release();
    assertThat(Stream.generate(advance).flatMap(Optional::stream).findFirst()).contains(3);
  }

  @Test
  void aUsersCodeThatIsClosedWhileItBlocksEndsAtItsNextCheckpointWithoutAnInterrupt() {
    Semaphore mayReturn = new Semaphore(0);
    CompletableFuture<Boolean> wasInterrupted = new CompletableFuture<>();
    Supplier<Integer> work =
        () -> {
          try {
            mayReturn.acquireUninterruptibly();
            return countTo(3);
          } finally {
            wasInterrupted.complete(Thread.interrupted());
          }
        };
    try (Coroutine<Integer> blocked = new Coroutine<>(work, true)) {
      assertThat(blocked.advance(TimeSlice.of(Duration.ofMillis(1)))).isEmpty();
    }
    mayReturn.release();

    assertThat(wasInterrupted.join()).isFalse();
    assertThat(steps).containsExactly("1", "left");
  }

  private int countTo(int last) {
    try {
      for (int i = 1; i <= last; i++) {
        steps.add("" + i);
        Coroutine.checkpoint(1);
      }
      return last;
    } finally {
      steps.add("left");
    }
  }
}
