package dev.troupe.actors.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.MemoryClaim;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeBudgetTest {
  private static final int KB = 1024;

  private final BlockCache<String, String> cache = new BlockCache<>(10 * KB);
  private final NodeBudget budget = new NodeBudget(OptionalLong.of(16 * KB), cache);
  private final List<JobId> admitted = new ArrayList<>();
  private final NodeBudget.Client one = job -> {};
  private final NodeBudget.Client other = admitted::add;

  @Test
  void aJobOfOneClientWaitsForThatOfAnotherAndHearsWhenItMayStart() {
    JobId job = new JobId(1);
    MemoryClaim large = new MemoryClaim(10 * KB, List.of(), false);

    assertThat(budget.claim(one, job, large)).isTrue();
    assertThat(budget.claim(other, job, large)).isFalse();
    budget.release(one, job);

    assertThat(admitted).containsExactly(job);
  }

  @Test
  void theCacheGivesWayToTheWorkingMemoryOfARunningJob() {
    for (String key : List.of("a", "b", "c", "d")) {
      cache.hold(key, 2 * KB, true);
      cache.fill(key, key);
      cache.release(key);
    }

    budget.claim(one, new JobId(1), new MemoryClaim(22 * KB, List.of(), false));

    assertThat(Stream.of("a", "b", "c", "d").flatMap(key -> cache.get(key).stream()))
        .containsExactly("c", "d");
  }
}
