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
 * A serialized {@link SessionMessage} that is being split into chunks by the sender, or reassembled
 * from them by the receiver.
 *
 * <p>Its bytes are, in order: the lengths of the array table and of the Kryo bytes; the array
 * table, which gives the kind and length of each primitive array; the Kryo bytes; and the contents
 * of the arrays.
 */
public final class ChunkedMessage {
  private static final int SIZES = 0;
  private static final int TABLE = 1;
  private static final int STRUCTURE = 2;

  /**
   * The limit for the array table and the Kryo bytes together. Large data is sent in the arrays, so
   * real messages stay far below it.
   */
  private static final int MOST_STRUCTURE_BYTES = 1 << 27;

  private final List<Object> parts = new ArrayList<>();
  private int part;
  private int offset;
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
    ChunkedMessage message = new ChunkedMessage(Long.MAX_VALUE);
    message.parts.addAll(List.of(new int[] {table.length, structure.length}, table, structure));
    message.parts.addAll(arrays);
    message.bytes =
        message.parts.stream()
            .mapToLong(p -> (long) Array.getLength(p) * PrimitiveArrayKind.of(p).width)
            .sum();
    return message;
  }

  /**
   * Creates an empty message to {@link #addChunk} chunks into. Its arrays are allocated only if
   * they take no more than the given number of bytes.
   */
  public static ChunkedMessage forReceiving(long mostBytes) {
    ChunkedMessage message = new ChunkedMessage(mostBytes);
    message.parts.add(new int[2]);
    return message;
  }

  /** The size in bytes. For a received message, it counts only the arrays. */
  public long bytes() {
    return bytes;
  }

  /** Whether every chunk has been taken out for sending, or every chunk has been received. */
  public boolean isComplete() {
    return part == parts.size() && bytesToSkip <= 0;
  }

  /**
   * Whether the arrays did not fit in memory and were skipped. The message then holds empty arrays
   * in their place, which is enough to tell which task or block it was about.
   */
  public boolean wasTooLarge() {
    return tooLarge;
  }

  /** The next chunk to send. */
  public byte[] nextChunk(int mostBytes) {
    ByteBuffer buffer =
        ByteBuffer.allocate((int) Math.min(mostBytes, bytes)).order(ByteOrder.LITTLE_ENDIAN);
    while (!isComplete() && copyPart(buffer, false)) {
      part++;
    }
    return buffer.hasRemaining()
        ? Arrays.copyOf(buffer.array(), buffer.position())
        : buffer.array();
  }

  /**
   * Adds the next received chunk. Before the arrays are allocated, {@code makeRoom} is called with
   * their size in bytes.
   */
  public void addChunk(byte[] chunk, LongConsumer makeRoom) {
    ByteBuffer buffer = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
    while (part < parts.size() && copyPart(buffer, true)) {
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

  /**
   * Copies between the buffer and the current part, and returns whether that part is now complete.
   */
  private boolean copyPart(ByteBuffer buffer, boolean intoPart) {
    offset += PrimitiveArrayKind.copy(parts.get(part), offset, buffer, intoPart);
    if (offset < Array.getLength(parts.get(part))) {
      return false;
    }
    offset = 0;
    return true;
  }

  private void allocate(int[] table, LongConsumer makeRoom) {
    for (int i = 0; i < table.length; i += 2) {
      require(table[i] >= 0 && table[i] < PrimitiveArrayKind.ALL.size() && table[i + 1] >= 0);
      bytes += (long) PrimitiveArrayKind.ALL.get(table[i]).width * table[i + 1];
    }
    // Cached blocks can fragment the heap so that a large array does not fit. The second attempt
    // therefore evicts all of them.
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
      throw new IllegalStateException("a message states sizes that cannot be right");
    }
  }
}
