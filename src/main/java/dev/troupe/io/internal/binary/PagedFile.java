package dev.troupe.io.internal.binary;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.Fingerprint;
import dev.troupe.graph.internal.Limits;
import dev.troupe.internal.Parallel;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.Input;
import dev.troupe.io.internal.Scratch;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * A file of numbered sections, each a little-endian array with a checksum per page, so that any
 * slice can be read and checked alone. {@code docs/formats.md} gives the layout. Thread-safe.
 */
public final class PagedFile implements Closeable {
  /** The bytes 0x89, "TROUPE" and a line feed: a transfer as text damages them. */
  static final long MAGIC = 0x0A4550554F525489L;

  static final int PAGE_BYTES = 1 << 18;
  static final int HEADER_BYTES = 16;
  static final int TRAILER_BYTES = 16;
  private static final int PAGES_PER_RUN = 32;

  record Section(int id, long start, long bytes, int[] checksums) {}

  /** Copies checked bytes into an array, from the element {@code at} on. */
  @FunctionalInterface
  private interface Drain {
    void copy(ByteBuffer bytes, int at);
  }

  private static final ThreadLocal<ByteBuffer> PAGE =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(PAGE_BYTES));

  private final FileChannel channel;
  private final String name;
  private final long size;
  private final ReadOptions.ProgressListener progress;
  private final AtomicLong bytesRead = new AtomicLong();
  private final Int2ObjectMap<Section> sections = new Int2ObjectOpenHashMap<>();

  private byte[] directoryBytes = new byte[0];

  private PagedFile(FileChannel channel, Input input) throws IOException {
    this.channel = channel;
    this.name = input.name();
    this.size = channel.size();
    this.progress = input.progress();
  }

  public static boolean isPaged(byte[] head) {
    return head.length >= Long.BYTES
        && ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getLong() == MAGIC;
  }

  /** Checks the header and the directory. A stream is first copied to a temporary file. */
  public static PagedFile open(Input input, FileKind kind) throws IOException {
    if (!isPaged(input.head())) {
      throw input.error("this is not " + kind.description + ", or its first bytes are damaged");
    }
    FileChannel channel =
        input.plainFile().isPresent()
            ? FileChannel.open(input.plainFile().get())
            : Scratch.open(Scratch.systemFolder());
    try {
      if (input.plainFile().isEmpty()) {
        input.stream().transferTo(Channels.newOutputStream(channel));
      }
      PagedFile file = new PagedFile(channel, input);
      file.readDirectory(kind);
      return file;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** A hash of the checksums of all pages. */
  public String fingerprint() {
    return Fingerprint.of(directoryBytes);
  }

  public boolean has(int section) {
    return sections.containsKey(section);
  }

  /** The number of elements of this width in a section. */
  public long length(int section, int width) {
    require(has(section) && sections.get(section).bytes() % width == 0, "a section is missing");
    return sections.get(section).bytes() / width;
  }

  public byte[] bytes(int section) throws IOException {
    return bytes(section, 0, whole(section, 1));
  }

  public byte[] bytes(int section, long from, int count) throws IOException {
    byte[] values = new byte[checked(section, from, count, 1)];
    read(section, from, count, 1, (bytes, at) -> bytes.get(values, at, bytes.remaining()));
    return values;
  }

  public int[] ints(int section) throws IOException {
    return ints(section, 0, whole(section, Integer.BYTES));
  }

  public int[] ints(int section, long from, int count) throws IOException {
    int[] values = new int[checked(section, from, count, Integer.BYTES)];
    read(
        section,
        from,
        count,
        Integer.BYTES,
        (bytes, at) -> bytes.asIntBuffer().get(values, at, bytes.remaining() / Integer.BYTES));
    return values;
  }

  public long[] longs(int section) throws IOException {
    return longs(section, 0, whole(section, Long.BYTES));
  }

  public long[] longs(int section, long from, int count) throws IOException {
    long[] values = new long[checked(section, from, count, Long.BYTES)];
    read(
        section,
        from,
        count,
        Long.BYTES,
        (bytes, at) -> bytes.asLongBuffer().get(values, at, bytes.remaining() / Long.BYTES));
    return values;
  }

  public double[] doubles(int section, long from, int count) throws IOException {
    double[] values = new double[checked(section, from, count, Double.BYTES)];
    read(
        section,
        from,
        count,
        Double.BYTES,
        (bytes, at) -> bytes.asDoubleBuffer().get(values, at, bytes.remaining() / Double.BYTES));
    return values;
  }

  /** Checks a section's pages, and keeps nothing. */
  public void verify(int section) throws IOException {
    read(section, 0, length(section, 1), 1, (bytes, at) -> {});
  }

  /** Refuses the file as damaged unless the condition holds. */
  public void require(boolean condition, String fault) {
    if (!condition) {
      throw error(
          "the file is damaged or cut short (" + fault + "); copy it again, or make it anew");
    }
  }

  public BadInputException error(String message) {
    return new BadInputException(name + ": " + message);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private int whole(int section, int width) {
    require(length(section, width) <= Limits.ARCS, "a section is too long");
    return (int) length(section, width);
  }

  private int checked(int section, long from, int count, int width) {
    require(
        from >= 0 && count >= 0 && from <= length(section, width) - count,
        "a section is too short");
    return count;
  }

  private void read(int id, long from, long count, int width, Drain drain) throws IOException {
    Section section = sections.get(id);
    long start = from * width;
    long end = start + count * width;
    int firstPage = (int) (start / PAGE_BYTES);
    int endPage = count == 0 ? firstPage : pages(end);
    try {
      Parallel.forEach(
          (endPage - firstPage + PAGES_PER_RUN - 1) / PAGES_PER_RUN,
          run -> {
            int runStart = firstPage + run * PAGES_PER_RUN;
            for (int page = runStart; page < Math.min(endPage, runStart + PAGES_PER_RUN); page++) {
              long pageStart = (long) page * PAGE_BYTES;
              long first = Math.max(start, pageStart);
              ByteBuffer bytes =
                  readPage(section, page)
                      .limit((int) Math.min(PAGE_BYTES, end - pageStart))
                      .position((int) (first - pageStart));
              drain.copy(bytes, (int) ((first - start) / width));
            }
          });
    } catch (UncheckedIOException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  private ByteBuffer readPage(Section section, int page) {
    long offset = (long) page * PAGE_BYTES;
    ByteBuffer bytes =
        PAGE.get().clear().limit((int) Math.min(PAGE_BYTES, section.bytes() - offset));
    try {
      fill(bytes, section.start() + offset);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    require(
        (int) checksum.getValue() == section.checksums()[page],
        "wrong checksum for the page at byte " + (section.start() + offset));
    progress.bytesRead(Math.min(size, bytesRead.addAndGet(bytes.limit())), size);
    return bytes;
  }

  private ByteBuffer fill(ByteBuffer bytes, long position) throws IOException {
    while (bytes.hasRemaining()) {
      require(channel.read(bytes, position + bytes.position()) >= 0, "it ends too soon");
    }
    return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
  }

  private void readDirectory(FileKind kind) throws IOException {
    require(size >= HEADER_BYTES + TRAILER_BYTES, "it ends too soon");
    ByteBuffer header = fill(ByteBuffer.allocate(HEADER_BYTES), 0);
    if (header.getInt(8) != kind.tag) {
      throw error(
          "this is not "
              + kind.description
              + Arrays.stream(FileKind.values())
                  .filter(other -> other.tag == header.getInt(8))
                  .map(other -> ", but " + other.description)
                  .findFirst()
                  .orElse(""));
    }
    int version = header.getInt(12);
    if (version > kind.version) {
      throw error(
          "this has format version %d, and this Troupe reads up to version %d; use a newer Troupe"
              .formatted(version, kind.version));
    }
    ByteBuffer trailer = fill(ByteBuffer.allocate(TRAILER_BYTES), size - TRAILER_BYTES);
    int bytes = trailer.getInt(0);
    long start = size - TRAILER_BYTES - bytes;
    require(trailer.getLong(8) == MAGIC, "its end is missing");
    require(
        bytes >= 0 && bytes <= (1 << 16) + size / (PAGE_BYTES / 4) && start >= HEADER_BYTES,
        "wrong size of the directory");
    directoryBytes = new byte[bytes];
    ByteBuffer directory = fill(ByteBuffer.wrap(directoryBytes), start);
    CRC32C checksum = new CRC32C();
    checksum.update(header.array());
    checksum.update(directoryBytes);
    require((int) checksum.getValue() == trailer.getInt(4), "wrong checksum for the directory");

    for (long next = HEADER_BYTES; directory.hasRemaining(); ) {
      require(directory.remaining() >= 20, "the directory ends too soon");
      int id = directory.getInt();
      require(directory.getLong() == next, "a section is out of place");
      long length = directory.getLong();
      require(
          length >= 0 && length <= start - next && directory.remaining() / 4 >= pages(length),
          "a section is too long");
      sections.put(
          id,
          new Section(
              id,
              next,
              length,
              IntStream.generate(directory::getInt).limit(pages(length)).toArray()));
      next += length;
    }
  }

  private static int pages(long bytes) {
    return (int) ((bytes + PAGE_BYTES - 1) / PAGE_BYTES);
  }
}
