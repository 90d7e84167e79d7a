package dev.troupe.protocol.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Output;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes that a message states never cause an allocation beyond the receiver's bound. */
class ChunkedMessageTest {
  @Test
  void arraysBeyondTheBoundAreSkippedAndTheMessageStillSaysWhoseTheyWere() {
    ChunkedMessage sent =
        new MessageCodec()
            .encode(
                new SessionMessage.Deliver(
                    "large", new SerializedValue(new byte[3], List.of(new long[1000]))));
    ChunkedMessage received = ChunkedMessage.forReceiving(7999);
    while (!sent.isComplete()) {
      assertThat(received.isComplete()).isFalse();
      received.addChunk(sent.nextChunk(96), () -> {});
    }
    assertThat(received.isComplete()).isTrue();
    assertThat(received.wasTooLarge()).isTrue();
    SessionMessage.Deliver message = (SessionMessage.Deliver) new MessageCodec().decode(received);
    assertThat(message.key()).isEqualTo("large");
    assertThat((long[]) message.piece().arrays().get(0)).isEmpty();
  }

  @Test
  void aChunkCanBeTakenFromAnyPlace() {
    SerializedValue value =
        new SerializedValue(
            new byte[] {1, 2, 3},
            List.of(
                new int[] {4, 5, 6, 7, 8}, new byte[0], new long[] {9, 10, 11}, new byte[] {12}));
    ChunkedMessage inOrder = ChunkedMessage.of(value);

    for (long offset = 0; !inOrder.isComplete(); offset += 16) {
      assertThat(ChunkedMessage.of(value).skip(offset).nextChunk(16))
          .isEqualTo(inOrder.nextChunk(16));
    }
    assertThatThrownBy(() -> ChunkedMessage.of(value).skip(inOrder.bytes()))
        .hasMessageContaining("cannot be right");
  }

  @Test
  void aFullHeapEmptiesTheCacheBeforeTheMessageIsRefused() {
    int kind =
        PrimitiveArrayKind.ALL.stream()
            .<Class<?>>map(bulk -> bulk.type)
            .toList()
            .indexOf(long[].class);
    ByteBuffer chunk = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    chunk.putInt(2).putInt(0).putInt(kind).putInt(Integer.MAX_VALUE);
    AtomicInteger evictions = new AtomicInteger();
    ChunkedMessage received = ChunkedMessage.forReceiving(1L << 40);

    received.addChunk(chunk.array(), evictions::incrementAndGet);

    assertThat(evictions).hasValue(1);
    assertThat(received.wasTooLarge()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-2 0", "0 -1", "1 0", "2000000000 0", "0 2000000000", "2 0 9 1", "2 0 1 -1"})
  void sizesThatCannotBeRightAreRefused(String numbers) {
    ByteBuffer chunk = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    Stream.of(numbers.split(" ")).mapToInt(Integer::parseInt).forEach(chunk::putInt);
    assertThatThrownBy(
            () -> ChunkedMessage.forReceiving(Long.MAX_VALUE).addChunk(chunk.array(), () -> {}))
        .hasMessageContaining("cannot be right");
  }

  @Test
  void aLengthInsideTheKryoBytesCannotExceedThem() {
    Kryo kryo = KryoRegistry.newKryo(Map.of());
    for (Class<?> type : List.of(byte[].class, long[].class, List.class)) {
      Output out = new Output(16);
      kryo.writeClass(out, type);
      out.writeVarInt(2_000_000_000, true);
      assertThatThrownBy(
              () -> kryo.readClassAndObject(new com.esotericsoftware.kryo.io.Input(out.toBytes())))
          .hasMessageContaining("underflow");
    }
  }
}
