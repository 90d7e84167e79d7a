package dev.troupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.bfs.BfsTree;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.CollectionSearch;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.PatternSearch;
import dev.troupe.testing.TestGraphs;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
  private static final PatternSearch ENDLESS =
      PatternSearch.of(Generators.grid(1, 12), Generators.complete(60));

  @Test
  void aSinkThatBlocksHoldsUpItsOwnJobAndNoOther() throws InterruptedException {
    CountDownLatch entered = new CountDownLatch(1);
    Semaphore released = new Semaphore(0);
    try (Troupe troupe = Troupe.local(Settings.defaults().workers(1))) {
      Running<Long> stuck =
          troupe.submit(
              ENDLESS.each(
                  match -> {
                    entered.countDown();
                    released.acquireUninterruptibly();
                  }));
      entered.await();

      assertThat(
              troupe.run(
                  PatternSearch.of(TestGraphs.of("a-b b-c"), Generators.complete(60)).count()))
          .isEqualTo(60 * 59 * 58);
      stuck.cancel();
      assertThatThrownBy(stuck::result).hasMessageContaining("cancelled");
    } finally {
      released.release();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aJobEndsAfterTheCallInHandWhichIsNotInterrupted(boolean byClosing)
      throws InterruptedException {
    CountDownLatch entered = new CountDownLatch(1);
    Semaphore released = new Semaphore(0);
    List<String> events = new CopyOnWriteArrayList<>();
    Troupe troupe = Troupe.local(Settings.defaults().workers(1).memoryBudget(1));
    Running<Integer> stopped =
        troupe.submit(
            CollectionSearch.of(Generators.complete(2), List.of(Generators.complete(5)))
                .each(
                    (match, target) -> {
                      entered.countDown();
                      released.acquireUninterruptibly();
                      events.add(Thread.interrupted() ? "interrupted" : "returned");
                    }));
    CompletableFuture<Boolean> ended =
        stopped.completion().handle((result, failure) -> events.add("ended")).toCompletableFuture();
    entered.await();
    // This job waits for memory, so it ends only when the first has, or the runtime is closing.
    Running<BfsTree> next = troupe.submit(BreadthFirst.from(Generators.complete(2), 0));

    CompletableFuture<Void> stopping =
        CompletableFuture.runAsync(byClosing ? troupe::close : stopped::cancel);
    next.completion().handle((result, failure) -> true).toCompletableFuture().join();
    released.release(100);
    ended.join();
    stopping.join();
    troupe.close();

    // Closing cancels the jobs in any order, so the sink may have been released before its job
    // ended.
    assertThat(byClosing ? events.stream().distinct() : events.stream())
        .containsExactly("returned", "ended");
    assertThat(events).endsWith("ended");
  }

  @Test
  void aSinkThatThrowsFailsTheJobWithItsOwnException() {
    RuntimeException thrown = new IllegalStateException("full");
    try (Troupe troupe = Troupe.local()) {
      assertThatThrownBy(
              () ->
                  troupe.run(
                      ENDLESS.each(
                          match -> {
                            throw thrown;
                          })))
          .isInstanceOf(JobFailedException.class)
          .cause()
          .isSameAs(thrown);
    }
  }

  @Test
  void aRootWithOneCandidateStillKeepsEveryWorkerBusy() {
    Graph pattern = Generators.grid(1, 6).withLabels(v -> v == 0 ? "root" : "other");
    Graph target = Generators.complete(50).withLabels(v -> v == 0 ? "root" : "other");
    try (Troupe troupe = Troupe.local(Settings.defaults().workers(3))) {
      Running<BigInteger> count = troupe.submit(PatternSearch.of(pattern, target).count());

      assertThat(count.result()).isEqualTo(49L * 48 * 47 * 46 * 45);
      assertThat(count.stats().workers()).allMatch(worker -> worker.tasks() > 0);
    }
  }
}
