package dev.troupe.protocol.internal.wire;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * A packed letter, being cut into chunks or put together from them. In order it holds two lengths,
 * the kind and length of each array, the Kryo bytes, and the arrays.
 */
public final class ChunkedMessage {
  private static final int SIZES = 0;
  private static final int TABLE = 1;
  private static final int STRUCTURE = 2;

  /** All that is large travels in arrays, so this is far more than a letter's Kryo bytes take. */
  private static final int MOST_STRUCTURE_BYTES = 1 << 27;

  private final List<Object> parts = new ArrayList<>();
  private int part;
  private int at;
  private long bytes;
  private final long mostBytes;
  private boolean tooLarge;
  private long bytesToSkip;

  private ChunkedMessage(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  static ChunkedMessage of(byte[] structure, List<Object> arrays) {
    int[] table =
        arrays.stream()
            .flatMapToInt(
                array ->
                    IntStream.of(
                        PrimitiveArrayKind.ALL.indexOf(PrimitiveArrayKind.of(array)),
                        Array.getLength(array)))
            .toArray();
    ChunkedMessage parcel = new ChunkedMessage(Long.MAX_VALUE);
    parcel.parts.addAll(List.of(new int[] {table.length, structure.length}, table, structure));
    parcel.parts.addAll(arrays);
    parcel.bytes =
        parcel.parts.stream()
            .mapToLong(p -> (long) Array.getLength(p) * PrimitiveArrayKind.of(p).width)
            .sum();
    return parcel;
  }

  /** A parcel to {@link #absorb} chunks into, which allocates no more than this many bytes. */
  public static ChunkedMessage awaited(long mostBytes) {
    ChunkedMessage parcel = new ChunkedMessage(mostBytes);
    parcel.parts.add(new int[2]);
    return parcel;
  }

  /** The size, which for an awaited parcel counts the arrays alone. */
  public long bytes() {
    return bytes;
  }

  public boolean isThrough() {
    return part == parts.size() && bytesToSkip <= 0;
  }

  /**
   * Whether the arrays did not fit, and were skipped. The letter then has empty ones in their
   * place, which is enough to tell whose it was.
   */
  public boolean wasTooLarge() {
    return tooLarge;
  }

  /** The next chunk to send. */
  public byte[] cut(int mostBytes) {
    ByteBuffer buffer =
        ByteBuffer.allocate((int) Math.min(mostBytes, bytes)).order(ByteOrder.LITTLE_ENDIAN);
    while (!isThrough() && move(buffer, false)) {
      part++;
    }
    return buffer.hasRemaining()
        ? Arrays.copyOf(buffer.array(), buffer.position())
        : buffer.array();
  }

  /** Takes the next chunk. Before the arrays are allocated, {@code makeRoom} hears their size. */
  public void absorb(byte[] chunk, LongConsumer makeRoom) {
    ByteBuffer buffer = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
    while (part < parts.size() && move(buffer, true)) {
      if (part == SIZES) {
        int[] sizes = (int[]) parts.get(SIZES);
        require(sizes[0] >= 0 && sizes[0] % 2 == 0 && sizes[1] >= 0);
        require(
            (long) Integer.BYTES * sizes[0] + sizes[1]
                <= Math.min(mostBytes, MOST_STRUCTURE_BYTES));
        parts.addAll(List.of(new int[sizes[0]], new byte[sizes[1]]));
      } else if (part == TABLE) {
        allocate((int[]) parts.get(TABLE), makeRoom);
      }
      part++;
    }
    if (part == parts.size()) {
      bytesToSkip -= buffer.remaining();
    }
  }

  byte[] structure() {
    return (byte[]) parts.get(STRUCTURE);
  }

  List<Object> arrays() {
    return parts.subList(STRUCTURE + 1, parts.size());
  }

  /** Whether the current part is now complete. */
  private boolean move(ByteBuffer buffer, boolean intoPart) {
    at += PrimitiveArrayKind.copy(parts.get(part), at, buffer, intoPart);
    if (at < Array.getLength(parts.get(part))) {
      return false;
    }
    at = 0;
    return true;
  }

  private void allocate(int[] table, LongConsumer makeRoom) {
    for (int i = 0; i < table.length; i += 2) {
      require(table[i] >= 0 && table[i] < PrimitiveArrayKind.ALL.size() && table[i + 1] >= 0);
      bytes += (long) PrimitiveArrayKind.ALL.get(table[i]).width * table[i + 1];
    }
    // Other blocks can leave the heap no gap for a large array, so a second attempt evicts them
    // all.
    tooLarge =
        bytes > mostBytes
            || !(tryAllocating(table, makeRoom, bytes)
                || tryAllocating(table, makeRoom, mostBytes));
    if (tooLarge) {
      parts.addAll(newArrays(table, true));
      bytesToSkip = bytes;
    }
  }

  private boolean tryAllocating(int[] table, LongConsumer makeRoom, long room) {
    makeRoom.accept(room);
    try {
      parts.addAll(newArrays(table, false));
      return true;
    } catch (OutOfMemoryError e) {
      return false;
    }
  }

  private static List<Object> newArrays(int[] table, boolean empty) {
    List<Object> arrays = new ArrayList<>();
    for (int i = 0; i < table.length; i += 2) {
      arrays.add(
          Array.newInstance(
              PrimitiveArrayKind.ALL.get(table[i]).type.getComponentType(),
              empty ? 0 : table[i + 1]));
    }
    return arrays;
  }

  private static void require(boolean plausible) {
    if (!plausible) {
      throw new IllegalStateException("a parcel states sizes that cannot be right");
    }
  }
}
