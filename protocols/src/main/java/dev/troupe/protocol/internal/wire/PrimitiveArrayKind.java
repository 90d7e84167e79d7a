package dev.troupe.protocol.internal.wire;

import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The types of primitive array that a {@link ChunkedMessage} carries separately from its Kryo
 * bytes.
 */
enum PrimitiveArrayKind {
  BYTES(byte[].class, 1),
  INTS(int[].class, Integer.BYTES),
  LONGS(long[].class, Long.BYTES),
  DOUBLES(double[].class, Double.BYTES);

  final Class<?> type;
  final int width;

  PrimitiveArrayKind(Class<?> type, int width) {
    this.type = type;
    this.width = width;
  }

  static final List<PrimitiveArrayKind> ALL = List.of(values());

  static PrimitiveArrayKind of(Object array) {
    return array instanceof byte[]
        ? BYTES
        : array instanceof int[] ? INTS : array instanceof long[] ? LONGS : DOUBLES;
  }

  /**
   * Copies whole elements between an array, starting at index {@code at}, and a buffer, until
   * either is exhausted. Returns the number of elements copied.
   */
  static int copy(Object array, int at, ByteBuffer buffer, boolean intoArray) {
    PrimitiveArrayKind kind = of(array);
    int count = Math.min(Array.getLength(array) - at, buffer.remaining() / kind.width);
    Buffer unused =
        switch (kind) {
          case BYTES ->
              intoArray
                  ? buffer.duplicate().get((byte[]) array, at, count)
                  : buffer.duplicate().put((byte[]) array, at, count);
          case INTS ->
              intoArray
                  ? buffer.asIntBuffer().get((int[]) array, at, count)
                  : buffer.asIntBuffer().put((int[]) array, at, count);
          case LONGS ->
              intoArray
                  ? buffer.asLongBuffer().get((long[]) array, at, count)
                  : buffer.asLongBuffer().put((long[]) array, at, count);
          case DOUBLES ->
              intoArray
                  ? buffer.asDoubleBuffer().get((double[]) array, at, count)
                  : buffer.asDoubleBuffer().put((double[]) array, at, count);
        };
    buffer.position(buffer.position() + count * kind.width);
    return count;
  }
}
