package dev.troupe.actors.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.actors.internal.worker.BlockCache;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.protocol.internal.wire.SessionMessage;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReliableChannelTest {
  @Property(tries = 30, seed = "1")
  void messagesOfAnySizeArriveOnceAndInOrderThoughFramesAreLost(@ForAll long seed) {
    Random random = new Random(seed);
    MessageCodec codec = new MessageCodec();
    Deque<WireMessage.Frame> there = new ArrayDeque<>();
    Deque<WireMessage.Frame> back = new ArrayDeque<>();
    List<Object> arrived = new ArrayList<>();
    ReliableChannel sender =
        new ReliableChannel(there::add, message -> {}, Long.MAX_VALUE, bytes -> {});
    ReliableChannel receiver =
        new ReliableChannel(
            back::add,
            message -> arrived.add(((SessionMessage.Deliver) codec.decode(message)).value()),
            Long.MAX_VALUE,
            bytes -> {});
    List<long[]> sent =
        Stream.generate(
                () ->
                    random
                        .longs(random.nextBoolean() ? random.nextInt(3) : random.nextInt(400_000))
                        .toArray())
            .limit(6)
            .toList();
    sent.forEach(
        values ->
            sender.send(
                () ->
                    Optional.of(
                        codec.encode(
                            new SessionMessage.Deliver(new BlockId<>("key", false), values)))));

    for (int round = 0; round < 10_000 && arrived.size() < sent.size(); round++) {
      assertThat(there)
          .filteredOn(WireMessage.Chunk.class::isInstance)
          .hasSizeLessThanOrEqualTo(2 * ReliableChannel.WINDOW)
          .allMatch(
              frame -> ((WireMessage.Chunk) frame).bytes().length <= ReliableChannel.CHUNK_BYTES);
      deliverMost(there, receiver, random);
      deliverMost(back, sender, random);
      sender.tick();
      receiver.tick();
    }

    assertThat(Arrays.deepEquals(arrived.toArray(), sent.toArray())).isTrue();
  }

  @Test
  void theCacheEvictsWhatWasUsedLongestAgo() {
    BlockCache cache = new BlockCache(10_000);
    List<BlockId<String>> ids =
        Stream.of("a", "b", "c").map(key -> new BlockId<String>(key, true)).toList();
    cache.put(ids.get(0), "a", 4000);
    cache.put(ids.get(1), "b", 4000);
    assertThat(cache.get(ids.get(0))).contains("a");

    cache.put(ids.get(2), "c", 4000);

    assertThat(ids.stream().flatMap(id -> cache.get(id).stream())).containsExactly("a", "c");
  }

  @Test
  void tinyBlocksCountForMoreThanTheirArrays() {
    BlockCache cache = new BlockCache(10_000);

    for (int i = 0; i < 100; i++) {
      cache.put(new BlockId<>("block " + i, true), i, 8);
    }

    assertThat(cache.size()).isLessThan(10);
  }

  private static void deliverMost(
      Deque<WireMessage.Frame> frames, ReliableChannel to, Random random) {
    while (!frames.isEmpty()) {
      WireMessage.Frame frame = frames.remove();
      if (random.nextInt(10) > 0) {
        to.receive(frame);
      }
    }
  }
}
