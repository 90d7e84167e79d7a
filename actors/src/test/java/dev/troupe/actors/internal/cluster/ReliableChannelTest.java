package dev.troupe.actors.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.protocol.internal.wire.SerializedValue;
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

class ReliableChannelTest {
  @Property(tries = 30, seed = "1")
  void messagesOfAnySizeArriveOnceAndInOrderThoughFramesAreLost(@ForAll long seed) {
    Random random = new Random(seed);
    MessageCodec codec = new MessageCodec();
    Deque<WireMessage.Frame> there = new ArrayDeque<>();
    Deque<WireMessage.Frame> back = new ArrayDeque<>();
    List<Object> arrived = new ArrayList<>();
    ReliableChannel sender =
        new ReliableChannel(there::add, message -> {}, Long.MAX_VALUE, () -> {});
    ReliableChannel receiver =
        new ReliableChannel(
            back::add,
            message ->
                arrived.add(
                    ((SessionMessage.Deliver) codec.decode(message)).piece().arrays().get(0)),
            Long.MAX_VALUE,
            () -> {});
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
                            new SessionMessage.Deliver(
                                "key", new SerializedValue(new byte[0], List.of(values)))))));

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
