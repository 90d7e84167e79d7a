package dev.troupe.io.internal.binary;

import dev.troupe.graph.BadInputException;
import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;

/**
 * A section of a {@link PagedFile} that is mapped into memory. Each page is checked when it is
 * first read. Thread-safe.
 *
 * <p>A file that is deleted, or replaced by renaming another, stays as it was for those who have it
 * mapped. One that is overwritten in place does not. So after each read this makes sure that the
 * file still ends in the checksum of its directory, which depends on every page. That notices at
 * once a writer that truncates the file first, but any other only when it reaches the end.
 */
public final class MappedSection {

  /** A buffer cannot hold a larger power of two. It is a whole number of pages. */
  private static final long SEGMENT_BYTES = 1 << 30;

  private record Segment(ByteBuffer bytes, IntBuffer ints, LongBuffer longs) {}

  /**
   * Checking a page copies it here, because a checksum that reads a truncated file's mapping would
   * crash the JVM.
   */
  private static final ThreadLocal<byte[]> PAGE =
      ThreadLocal.withInitial(() -> new byte[PagedFile.PAGE_BYTES]);

  private final PagedFile file;
  private final SectionDirectory.Section section;
  private final Segment[] segments;
  private final ByteBuffer trailer;
  private final long trailerWhenMapped;

  /** Threads that race here only check a page twice. */
  private final boolean[] isChecked;

  MappedSection(PagedFile file, SectionDirectory.Section section, PositionalReader reader)
      throws IOException {
    this.file = file;
    this.section = section;
    segments = new Segment[(int) ((section.bytes() + SEGMENT_BYTES - 1) / SEGMENT_BYTES)];
    for (int i = 0; i < segments.length; i++) {
      long offset = i * SEGMENT_BYTES;
      ByteBuffer bytes =
          reader.map(section.start() + offset, Math.min(SEGMENT_BYTES, section.bytes() - offset));
      segments[i] = new Segment(bytes, bytes.asIntBuffer(), bytes.asLongBuffer());
    }
    trailer = reader.map(file.size() - SectionDirectory.TRAILER_BYTES, Long.BYTES);
    trailerWhenMapped = trailer.getLong(0);
    isChecked = new boolean[section.checksums().length];
  }

  public long bytes() {
    return section.bytes();
  }

  public int intAt(long index) {
    try {
      long at = checked(index * Integer.BYTES, Integer.BYTES);
      int value = segmentOf(at).bytes().getInt((int) (at % SEGMENT_BYTES));
      requireUnchanged();
      return value;
    } catch (InternalError unmapped) {
      throw overwritten();
    }
  }

  public long longAt(long index) {
    try {
      long at = checked(index * Long.BYTES, Long.BYTES);
      long value = segmentOf(at).bytes().getLong((int) (at % SEGMENT_BYTES));
      requireUnchanged();
      return value;
    } catch (InternalError unmapped) {
      throw overwritten();
    }
  }

  /**
   * Copies some elements into an array of bytes, ints or longs. {@code from} counts elements of
   * that type.
   */
  public void copy(long from, Object array, int at, int count) {
    int width = array instanceof long[] ? Long.BYTES : array instanceof int[] ? Integer.BYTES : 1;
    try {
      long position = checked(from * width, (long) count * width);
      for (int done = 0, part; done < count; done += part) {
        Segment segment = segmentOf(position);
        int offset = (int) (position % SEGMENT_BYTES);
        part = Math.min(count - done, (segment.bytes().limit() - offset) / width);
        if (array instanceof long[] longs) {
          segment.longs().get(offset / Long.BYTES, longs, at + done, part);
        } else if (array instanceof int[] ints) {
          segment.ints().get(offset / Integer.BYTES, ints, at + done, part);
        } else {
          segment.bytes().get(offset, (byte[]) array, at + done, part);
        }
        position += (long) part * width;
      }
      requireUnchanged();
    } catch (InternalError unmapped) {
      throw overwritten();
    }
  }

  /** Refuses the file as damaged unless the condition holds. */
  public void require(boolean condition, String fault) {
    file.require(condition, fault);
  }

  /** Appends all of this section to another file. */
  public void writeTo(PagedWriter out) throws IOException {
    out.section(section.id());
    for (long from = 0; from < bytes(); from += PagedFile.PAGE_BYTES) {
      byte[] page = new byte[(int) Math.min(PagedFile.PAGE_BYTES, bytes() - from)];
      copy(from, page, 0, page.length);
      out.put(page);
    }
  }

  /**
   * Checks the pages of some bytes, unless that has been done, and returns where the bytes begin.
   */
  private long checked(long position, long length) {
    require(position >= 0 && length >= 0 && position <= bytes() - length, "a section is too short");
    for (long page = position / PagedFile.PAGE_BYTES;
        page * PagedFile.PAGE_BYTES < position + length;
        page++) {
      if (!isChecked[(int) page]) {
        checkPage((int) page);
      }
    }
    return position;
  }

  private void checkPage(int page) {
    long position = (long) page * PagedFile.PAGE_BYTES;
    int length = (int) Math.min(PagedFile.PAGE_BYTES, bytes() - position);
    segmentOf(position).bytes().get((int) (position % SEGMENT_BYTES), PAGE.get(), 0, length);
    requireUnchanged();
    file.checkPage(section, page, ByteBuffer.wrap(PAGE.get(), 0, length));
    isChecked[page] = true;
  }

  private Segment segmentOf(long position) {
    return segments[(int) (position / SEGMENT_BYTES)];
  }

  private void requireUnchanged() {
    VarHandle.acquireFence();
    if (trailer.getLong(0) != trailerWhenMapped) {
      throw overwritten();
    }
  }

  private BadInputException overwritten() {
    return file.error(
        "the file was overwritten while it was open; open it again, and next time replace it by renaming a new file");
  }
}
