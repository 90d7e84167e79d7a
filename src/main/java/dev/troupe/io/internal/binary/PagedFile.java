package dev.troupe.io.internal.binary;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * A file of numbered sections, each a little-endian array with a checksum per page, so that any
 * slice can be read and checked alone. {@code docs/stored-files.md} gives the layout. Thread-safe.
 */
public final class PagedFile implements Closeable {
  static final int PAGE_BYTES = 1 << 18;
  private static final int PAGES_PER_RUN = 32;

  /** Copies verified bytes into an array, starting at index {@code at}. */
  @FunctionalInterface
  private interface PageCopier {
    void copy(ByteBuffer bytes, int at);
  }

  /** A page whose checksum has been verified. */
  private record KeptPage(int page, byte[] bytes) {}

  private static final ThreadLocal<ByteBuffer> PAGE =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(PAGE_BYTES));

  private final PositionalReader reader;
  private final String name;
  private final long size;
  private final boolean parallel;
  private final ReadOptions.ProgressListener progress;
  private final AtomicLong bytesRead = new AtomicLong();
  private final Map<Integer, MappedSection> mapped = new ConcurrentHashMap<>();
  private final Map<Integer, KeptPage> keptPages = new ConcurrentHashMap<>();
  private SectionDirectory directory = new SectionDirectory(List.of());

  private PagedFile(PositionalReader reader, UnpackedInput input, boolean parallel)
      throws IOException {
    this.parallel = parallel;
    this.reader = reader;
    this.name = input.name();
    this.size = reader.size();
    this.progress = input.progress();
  }

  public static boolean isPaged(byte[] head) {
    return head.length >= Long.BYTES
        && ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getLong() == SectionDirectory.MAGIC;
  }

  /**
   * Opens a file and checks its header and directory. A stream is first copied to a temporary file.
   */
  public static PagedFile open(UnpackedInput input, FileKind kind) throws IOException {
    return open(input, kind, true);
  }

  /**
   * If {@code parallel} is false, the file may stay open for many callers. All reading then happens
   * on the calling thread, and ignores interrupts.
   */
  static PagedFile open(UnpackedInput input, FileKind kind, boolean parallel) throws IOException {
    if (!isPaged(input.head())) {
      throw input.error("this is not " + kind.description + ", or its first bytes are damaged");
    }
    PositionalReader reader =
        parallel ? PositionalReader.forLoading(input) : PositionalReader.forSharing(input);
    try {
      PagedFile file = new PagedFile(reader, input, parallel);
      file.directory = SectionDirectory.read(file, kind);
      return file;
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  public boolean has(int section) {
    return directory.find(section).isPresent();
  }

  /** The number of elements in a section, if each takes {@code width} bytes. */
  public long length(int section, int width) {
    long bytes = directory.find(section).map(SectionDirectory.Section::bytes).orElse(-1L);
    require(bytes >= 0 && bytes % width == 0, "a section is missing");
    return bytes / width;
  }

  public byte[] bytes(int section) throws IOException {
    return bytes(section, 0, intLength(section, 1));
  }

  public byte[] bytes(int section, long from, int count) throws IOException {
    byte[] values = new byte[checkedCount(section, from, count, 1)];
    read(section, from, count, 1, (bytes, at) -> bytes.get(values, at, bytes.remaining()));
    return values;
  }

  public int[] ints(int section) throws IOException {
    return ints(section, 0, intLength(section, Integer.BYTES));
  }

  public int[] ints(int section, long from, int count) throws IOException {
    int[] values = new int[checkedCount(section, from, count, Integer.BYTES)];
    read(
        section,
        from,
        count,
        Integer.BYTES,
        (bytes, at) -> bytes.asIntBuffer().get(values, at, bytes.remaining() / Integer.BYTES));
    return values;
  }

  public long[] longs(int section) throws IOException {
    return longs(section, 0, intLength(section, Long.BYTES));
  }

  public long[] longs(int section, long from, int count) throws IOException {
    long[] values = new long[checkedCount(section, from, count, Long.BYTES)];
    read(
        section,
        from,
        count,
        Long.BYTES,
        (bytes, at) -> bytes.asLongBuffer().get(values, at, bytes.remaining() / Long.BYTES));
    return values;
  }

  public double[] doubles(int section, long from, int count) throws IOException {
    double[] values = new double[checkedCount(section, from, count, Double.BYTES)];
    read(
        section,
        from,
        count,
        Double.BYTES,
        (bytes, at) -> bytes.asDoubleBuffer().get(values, at, bytes.remaining() / Double.BYTES));
    return values;
  }

  /** Maps a section into memory, where it stays after this file has been closed. */
  public MappedSection map(int id) throws IOException {
    require(has(id), "a section is missing");
    MappedSection section = mapped.get(id);
    if (section == null) {
      section = new MappedSection(this, directory.find(id).orElseThrow(), reader);
      mapped.put(id, section);
    }
    return section;
  }

  /** The ids of all sections, in the order in which they lie in the file. */
  public List<Integer> sections() {
    return directory.sections().stream().map(SectionDirectory.Section::id).toList();
  }

  /** Verifies the checksums of a section without keeping its data. */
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
    reader.close();
  }

  public long size() {
    return size;
  }

  /** Runs each part once, on several cores if the file was opened for that. */
  void forEach(int parts, IntConsumer part) {
    if (parallel) {
      ParallelLoops.forEach(parts, part);
    } else {
      IntStream.range(0, parts).forEach(part);
    }
  }

  /**
   * Reads bytes without verifying a page checksum. This is for the header, directory and trailer,
   * which lie outside the pages.
   */
  ByteBuffer readUnverified(long position, int length) throws IOException {
    return fill(ByteBuffer.wrap(new byte[length]), position);
  }

  private int intLength(int section, int width) {
    require(length(section, width) <= GraphLimits.ARCS, "a section is too long");
    return (int) length(section, width);
  }

  private int checkedCount(int section, long from, int count, int width) {
    require(
        from >= 0 && count >= 0 && from <= length(section, width) - count,
        "a section is too short");
    return count;
  }

  private void read(int id, long from, long count, int width, PageCopier copier)
      throws IOException {
    SectionDirectory.Section section = directory.find(id).orElseThrow();
    long start = from * width;
    long end = start + count * width;
    int firstPage = (int) (start / PAGE_BYTES);
    int endPage = count == 0 ? firstPage : pages(end);
    try {
      forEach(
          (endPage - firstPage + PAGES_PER_RUN - 1) / PAGES_PER_RUN,
          run -> {
            int runStart = firstPage + run * PAGES_PER_RUN;
            for (int page = runStart; page < Math.min(endPage, runStart + PAGES_PER_RUN); page++) {
              long pageStart = (long) page * PAGE_BYTES;
              long first = Math.max(start, pageStart);
              ByteBuffer bytes =
                  pageFor(section, page, end < pageStart + PAGE_BYTES)
                      .limit((int) Math.min(PAGE_BYTES, end - pageStart))
                      .position((int) (first - pageStart));
              copier.copy(bytes, (int) ((first - start) / width));
            }
          });
    } catch (UncheckedIOException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  /**
   * The ranges of a small graph are shorter than a page, and are mostly read in order. So the last
   * page of which a read has left a part is kept for the next.
   */
  private ByteBuffer pageFor(SectionDirectory.Section section, int page, boolean leavesPart) {
    KeptPage kept = keptPages.get(section.id());
    if (kept != null && kept.page() == page) {
      return ByteBuffer.wrap(kept.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
    ByteBuffer bytes = readPage(section, page);
    if (leavesPart && !parallel) {
      byte[] copy = new byte[bytes.limit()];
      bytes.get(0, copy);
      keptPages.put(section.id(), new KeptPage(page, copy));
    }
    return bytes;
  }

  private ByteBuffer readPage(SectionDirectory.Section section, int page) {
    long offset = (long) page * PAGE_BYTES;
    ByteBuffer bytes =
        PAGE.get().clear().limit((int) Math.min(PAGE_BYTES, section.bytes() - offset));
    try {
      fill(bytes, section.start() + offset);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    checkPage(section, page, bytes);
    progress.bytesRead(Math.min(size, bytesRead.addAndGet(bytes.limit())), size);
    return bytes;
  }

  /**
   * Refuses the file unless these bytes have the checksum of this page. It moves the buffer's
   * position to its limit.
   */
  void checkPage(SectionDirectory.Section section, int page, ByteBuffer bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    require(
        (int) checksum.getValue() == section.checksums()[page],
        "wrong checksum for the page at byte " + (section.start() + (long) page * PAGE_BYTES));
  }

  private ByteBuffer fill(ByteBuffer bytes, long position) throws IOException {
    while (bytes.hasRemaining()) {
      require(reader.read(bytes, position + bytes.position()) >= 0, "it ends too soon");
    }
    return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
  }

  static int pages(long bytes) {
    return (int) ((bytes + PAGE_BYTES - 1) / PAGE_BYTES);
  }
}
