package dev.troupe.protocol.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.troupe.protocol.internal.BlockId;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Serializes {@link SessionMessage}s to {@link ChunkedMessage}s and back. Not thread-safe.
 *
 * <p>Kryo writes the structure of a message, with only an index in place of each primitive array.
 * The arrays follow, and are copied chunk by chunk from where they are in memory. A graph is
 * therefore never copied as a whole, and may exceed 2 GB.
 */
public final class MessageCodec {
  private final List<Object> arrays = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Kryo kryo;

  public MessageCodec() {
    Serializer<Object> byNumber =
        new Serializer<>() {
          @Override
          public void write(Kryo kryo, Output out, Object array) {
            int number = numbers.computeIfAbsent(array, unused -> arrays.size());
            if (number == arrays.size()) {
              arrays.add(array);
            }
            out.writeVarInt(number, true);
          }

          @Override
          public Object read(Kryo kryo, Input in, Class<?> type) {
            return arrays.get(in.readVarInt(true));
          }
        };
    kryo =
        KryoRegistry.newKryo(
            PrimitiveArrayKind.ALL.stream()
                .collect(Collectors.toMap(kind -> kind.type, kind -> byNumber)));
  }

  public ChunkedMessage encode(SessionMessage message) {
    try (Output out = new Output(256, -1)) {
      kryo.writeClassAndObject(out, message);
      return ChunkedMessage.of(out.toBytes(), arrays);
    } finally {
      arrays.clear();
      numbers.clear();
    }
  }

  /** The bytes that a block takes, on the wire and in a node's memory. */
  public long sizeOf(Object block) {
    return encode(new SessionMessage.Deliver(new BlockId<>("", false), block)).bytes();
  }

  public SessionMessage decode(ChunkedMessage chunked) {
    arrays.addAll(chunked.arrays());
    try (Input in = new Input(chunked.structure())) {
      return (SessionMessage) kryo.readClassAndObject(in);
    } finally {
      arrays.clear();
    }
  }
}
