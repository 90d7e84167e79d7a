package dev.troupe.actors.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BlockCacheTest {

  private final BlockCache<String, String> cache = new BlockCache<>(10_000);

  @Test
  void whatWasUsedLongestAgoIsEvicted() {
    put("a", 4000);
    put("b", 4000);
    assertThat(cache.get("a")).contains("a");

    put("c", 4000);

    assertThat(present("a", "b", "c")).containsExactly("a", "c");
  }

  @Test
  void aHeldBlockStaysAndItsRoomIsSetAsideBeforeItArrives() {
    put("a", 4000);
    put("b", 4000);
    cache.hold("a", 4000, true);

    cache.hold("c", 9000, true);
    assertThat(present("a", "b", "c")).containsExactly("a");

    cache.fill("c", "c");
    cache.release("a");
    assertThat(present("a", "b", "c")).containsExactly("c");
    assertThat(cache.bytes()).isEqualTo(9000);
  }

  @Test
  void aBlockOfOneJobGoesWithItsLastHoldAndSoDoesOneThatNeverCame() {
    cache.hold("values", 4000, false);
    cache.hold("values", 4000, false);
    cache.fill("values", "values");
    cache.hold("graph", 4000, true);

    cache.release("values");
    cache.release("graph");
    assertThat(present("values")).hasSize(1);

    cache.release("values");
    assertThat(cache.size()).isZero();
    assertThat(cache.bytes()).isZero();
  }

  @Test
  void tinyBlocksCountForMoreThanTheirArrays() {
    IntStream.range(0, 100).forEach(i -> put("block " + i, 8));

    assertThat(cache.size()).isLessThan(10);
  }

  private void put(String key, long bytes) {
    cache.hold(key, bytes, true);
    cache.fill(key, key);
    cache.release(key);
  }

  private List<String> present(String... keys) {
    return Stream.of(keys).flatMap(key -> cache.get(key).stream()).toList();
  }
}
