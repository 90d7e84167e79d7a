package dev.troupe.protocol.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.internal.BlockManifest;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Serializes {@link SessionMessage}s and blocks. Not thread-safe.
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
    return ChunkedMessage.of(serialize(message));
  }

  public SessionMessage decode(ChunkedMessage chunked) {
    return (SessionMessage) deserialize(chunked.value());
  }

  /** Serializes a block that this task reads, and cuts it into pieces. */
  public List<SerializedValue> encodeBlock(
      Task<?> reader, Object block, BlockManifest.Retention retention) {
    TaskSerializer.registerClassesOf(reader, kryo);
    return BlockPieces.split(serialize(block), retention);
  }

  /** Makes a block from its pieces. This codec must have decoded a task that reads it. */
  public Object decodeBlock(List<SerializedValue> pieces) {
    return deserialize(BlockPieces.join(pieces));
  }

  private SerializedValue serialize(Object value) {
    try (Output out = new Output(256, -1)) {
      kryo.writeClassAndObject(out, value);
      return new SerializedValue(out.toBytes(), List.copyOf(arrays));
    } finally {
      arrays.clear();
      numbers.clear();
    }
  }

  private Object deserialize(SerializedValue value) {
    arrays.addAll(value.arrays());
    try (Input in = new Input(value.structure())) {
      return kryo.readClassAndObject(in);
    } finally {
      arrays.clear();
    }
  }
}
