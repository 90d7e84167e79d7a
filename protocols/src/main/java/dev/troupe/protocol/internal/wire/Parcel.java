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
public final class Parcel {
  private static final int SIZES = 0;
  private static final int TABLE = 1;
  private static final int STRUCTURE = 2;

  private final List<Object> parts = new ArrayList<>();
  private int part;
  private int at;
  private long bytes;

  private Parcel() {}

  static Parcel of(byte[] structure, List<Object> arrays) {
    int[] table =
        arrays.stream()
            .flatMapToInt(
                array -> IntStream.of(Bulk.ALL.indexOf(Bulk.of(array)), Array.getLength(array)))
            .toArray();
    Parcel parcel = new Parcel();
    parcel.parts.addAll(List.of(new int[] {table.length, structure.length}, table, structure));
    parcel.parts.addAll(arrays);
    parcel.bytes =
        parcel.parts.stream().mapToLong(p -> (long) Array.getLength(p) * Bulk.of(p).width).sum();
    return parcel;
  }

  /** A parcel to {@link #absorb} chunks into. */
  public static Parcel awaited() {
    Parcel parcel = new Parcel();
    parcel.parts.add(new int[2]);
    return parcel;
  }

  /** The size, which for an awaited parcel counts the arrays alone. */
  public long bytes() {
    return bytes;
  }

  public boolean isThrough() {
    return part == parts.size();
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
    while (!isThrough() && move(buffer, true)) {
      if (part == SIZES) {
        int[] sizes = (int[]) parts.get(SIZES);
        parts.addAll(List.of(new int[sizes[0]], new byte[sizes[1]]));
      } else if (part == TABLE) {
        allocate((int[]) parts.get(TABLE), makeRoom);
      }
      part++;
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
    at += Bulk.copy(parts.get(part), at, buffer, intoPart);
    if (at < Array.getLength(parts.get(part))) {
      return false;
    }
    at = 0;
    return true;
  }

  private void allocate(int[] table, LongConsumer makeRoom) {
    for (int i = 0; i < table.length; i += 2) {
      bytes += (long) Bulk.ALL.get(table[i]).width * table[i + 1];
    }
    makeRoom.accept(bytes);
    for (int i = 0; i < table.length; i += 2) {
      parts.add(Array.newInstance(Bulk.ALL.get(table[i]).type.getComponentType(), table[i + 1]));
    }
  }
}
