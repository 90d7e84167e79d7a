package dev.troupe.actors.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.internal.Heap;
import dev.troupe.protocol.internal.MemoryClaim;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private final MemoryBudget<String> budget = MemoryBudget.ofNode(OptionalLong.of(160), 1000);

  @Test
  void jobsStartInOrderAsFarAsTheyFit() {
    assertThat(Stream.of("a", "b", "c", "d").flatMap(job -> arrive(job, 70).stream()))
        .containsExactly("a", "b");
    assertThat(end("b")).containsExactly("c");
  }

  @Test
  void aJobLargerThanTheBudgetStartsAloneAndLeavesRoomForTinyOnes() {
    assertThat(arrive("huge", 10_000)).containsExactly("huge");
    assertThat(arrive("second", 10_000)).isEmpty();
    assertThat(arrive("tiny", 10)).containsExactly("tiny");
    assertThat(end("huge")).containsExactly("second");
  }

  @Test
  void smallJobsPassALargeOneOnlyUntilTheyAreWhatKeepsItWaiting() {
    arrive("endless", 20);
    arrive("earlier", 60);
    assertThat(arrive("large", 120)).isEmpty();
    assertThat(arrive("passing", 30)).containsExactly("passing");

    assertThat(end("earlier")).isEmpty();
    assertThat(arrive("too late", 30)).isEmpty();
    assertThat(end("passing")).containsExactly("large");
  }

  @Property(tries = 200, seed = "1")
  void aSteadyStreamOfJobsStarvesNoneAndNeverExceedsTheBudget(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Integer> sizes = new HashMap<>();
    List<String> running = new ArrayList<>();
    MemoryBudget<String> fresh = MemoryBudget.ofNode(OptionalLong.of(160), 0);
    for (int step = 0; step < 300; step++) {
      sizes.put("" + step, step == 10 ? 150 : random.nextInt(5, 60));
      fresh.claim("" + step, new MemoryClaim(sizes.get("" + step), List.of(), false));
      if (running.size() > 1 || (step % 2 == 0 && !running.isEmpty())) {
        String ended = running.remove(0);
        fresh.release(ended);
        sizes.remove(ended);
      }
      running.addAll(fresh.admit());
      assertThat(running.stream().mapToInt(sizes::get).sum()).isBetween(1, 160);
    }
    assertThat(sizes).doesNotContainKey("10");
  }

  @Test
  void graphsThatFitOnlyOneAtATimeTakeTurnsAndOneGraphIsShared() {
    for (String job : List.of("g1", "h1", "g2")) {
      budget.claim(
          job,
          new MemoryClaim(1, List.of(new MemoryClaim.HeldGraph(job.substring(0, 1), 600)), false));
    }

    assertThat(budget.admit()).containsExactly("g1", "g2");
    assertThat(end("g1")).isEmpty();
    assertThat(end("g2")).containsExactly("h1");
  }

  @Test
  void theDefaultBudgetShrinksByTheGraphsOfTheJobs() {
    MemoryBudget<String> local = MemoryBudget.ofCoordinator(OptionalLong.empty());
    long quarter = Heap.maxBytes() / 4;
    MemoryClaim onALargeGraph =
        new MemoryClaim(quarter, List.of(new MemoryClaim.HeldGraph("g", 2 * quarter)), false);
    local.claim("a", onALargeGraph);
    local.claim("b", onALargeGraph);

    assertThat(local.admit()).containsExactly("a");
    local.release("a");
    local.release("b");
    Stream.of("c", "d")
        .forEach(job -> local.claim(job, new MemoryClaim(quarter, List.of(), false)));
    assertThat(local.admit()).containsExactly("c", "d");
  }

  @Test
  void aJobThatOutgrowsItsRoomIsTheNextToStart() {
    Stream.of("a", "b", "c").forEach(job -> arrive(job, 70));

    assertThat(budget.grow("a", new MemoryClaim(90, List.of(), false))).isTrue();
    assertThat(budget.grow("a", new MemoryClaim(140, List.of(), false))).isFalse();
    assertThat(end("b")).containsExactly("a");
  }

  @Test
  void theNewestJobMayStartBeyondTheBudgetIfOnlyStalledJobsKeepItWaiting() {
    arrive("stalled", 60);
    arrive("working", 60);
    arrive("older", 100);
    arrive("too large", 110);

    assertThat(budget.admitNewestDespite(Set.of("stalled"))).isEmpty();
    arrive("nested", 100);
    assertThat(budget.admitNewestDespite(Set.of("stalled"))).contains("nested");
    assertThat(budget.jobsBeyondBudget()).isOne();
  }

  @Test
  void onlySoManyJobsHaveASinkAtOnceAndOthersPassThem() {
    IntStream.rangeClosed(0, MemoryBudget.MOST_SINKS)
        .forEach(job -> budget.claim("" + job, new MemoryClaim(1, List.of(), true)));

    assertThat(budget.admit()).hasSize(MemoryBudget.MOST_SINKS);
    assertThat(arrive("plain", 1)).containsExactly("plain");
    assertThat(end("0")).containsExactly("" + MemoryBudget.MOST_SINKS);
    budget.claim("nested", new MemoryClaim(1, List.of(), true));
    assertThat(budget.admitNewestDespite(Set.of("1"))).contains("nested");
    assertThat(budget.jobsBeyondBudget()).isOne();
  }

  private List<String> arrive(String job, long bytes) {
    budget.claim(job, new MemoryClaim(bytes, List.of(), false));
    return budget.admit();
  }

  private List<String> end(String job) {
    budget.release(job);
    return budget.admit();
  }
}
