package dev.troupe.protocol.internal.wire;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link SerializedValue} that is being split into chunks by the sender, or reassembled from them
 * by the receiver.
 *
 * <p>Its bytes are, in order: the lengths of the array table and of the Kryo bytes; the array
 * table, which gives the kind and length of each primitive array; the Kryo bytes; and the contents
 * of the arrays. Each of those parts is padded to a multiple of eight bytes, and so is each chunk.
 * No number therefore lies across two chunks.
 */
public final class ChunkedMessage {
  private static final int ALIGNMENT = Long.BYTES;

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

  /** Begins to send a value. */
  public static ChunkedMessage of(SerializedValue value) {
    byte[] structure = value.structure();
    List<Object> arrays = value.arrays();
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
    message.bytes = message.parts.stream().mapToLong(ChunkedMessage::paddedBytes).sum();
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

  /**
   * Skips the first bytes of a message that is about to be sent. Their number is that of some whole
   * chunks.
   */
  public ChunkedMessage skip(long skipped) {
    require(skipped >= 0 && skipped < bytes && skipped % ALIGNMENT == 0);
    long left = skipped;
    for (; left >= paddedBytes(parts.get(part)); part++) {
      left -= paddedBytes(parts.get(part));
    }
    offset = (int) (left / PrimitiveArrayKind.of(parts.get(part)).width);
    return this;
  }

  /**
   * The next chunk to send. All but the last have {@code mostBytes}, which is a multiple of eight.
   */
  public byte[] nextChunk(int mostBytes) {
    ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(mostBytes, bytes));
    writeNext(buffer);
    return buffer.hasRemaining()
        ? Arrays.copyOf(buffer.array(), buffer.position())
        : buffer.array();
  }

  /**
   * Adds the next received chunk. If the heap has no room for the arrays, {@code freeMemory} is
   * called before a second attempt.
   */
  public void addChunk(byte[] chunk, Runnable freeMemory) {
    require(chunk.length % ALIGNMENT == 0);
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
        allocate((int[]) parts.get(TABLE), freeMemory);
      }
      part++;
    }
    if (part == parts.size()) {
      bytesToSkip -= buffer.remaining();
    }
  }

  /** The value that has been received. */
  public SerializedValue value() {
    return new SerializedValue(
        (byte[]) parts.get(STRUCTURE), List.copyOf(parts.subList(STRUCTURE + 1, parts.size())));
  }

  /** Fills a buffer with the next bytes to send, as far as there are any. */
  void writeNext(ByteBuffer buffer) {
    buffer.order(ByteOrder.LITTLE_ENDIAN);
    while (!isComplete() && copyPart(buffer, false)) {
      part++;
    }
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
    int padding = -buffer.position() & (ALIGNMENT - 1);
    if (intoPart) {
      buffer.position(buffer.position() + padding);
    } else {
      buffer.put(new byte[padding]);
    }
    return true;
  }

  private void allocate(int[] table, Runnable freeMemory) {
    for (int i = 0; i < table.length; i += 2) {
      require(table[i] >= 0 && table[i] < PrimitiveArrayKind.ALL.size() && table[i + 1] >= 0);
      bytes += padded((long) PrimitiveArrayKind.ALL.get(table[i]).width * table[i + 1]);
    }
    tooLarge = bytes > mostBytes;
    if (!tooLarge && !tryAllocating(table)) {
      // Cached blocks can fragment the heap so that a large array does not fit.
      freeMemory.run();
      tooLarge = !tryAllocating(table);
    }
    if (tooLarge) {
      parts.addAll(newArrays(table, true));
      bytesToSkip = bytes;
    }
  }

  private boolean tryAllocating(int[] table) {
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

  private static long paddedBytes(Object array) {
    return padded((long) Array.getLength(array) * PrimitiveArrayKind.of(array).width);
  }

  private static long padded(long bytes) {
    return (bytes + ALIGNMENT - 1) & -ALIGNMENT;
  }

  private static void require(boolean plausible) {
    if (!plausible) {
      throw new IllegalStateException("a message states sizes that cannot be right");
    }
  }
}
