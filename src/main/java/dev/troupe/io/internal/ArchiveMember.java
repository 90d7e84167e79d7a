package dev.troupe.io.internal;

import dev.troupe.internal.Words;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** The one data file in a zip or tar archive; read-me files and the like are passed over. */
final class ArchiveMember extends FilterInputStream {
  private static final Pattern PACKAGING =
      Pattern.compile(
          "(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|(readme|licen[cs]e|citing|meta\\.|ent\\.)[^/]*)");
  private static final Pattern OFFICE =
      Pattern.compile("\\[Content_Types]\\.xml|_rels/.*|xl/.*|docProps/.*|mimetype");

  private final ArchiveInputStream<?> archive;
  private final InputStream packed;
  private final String name;
  private final CRC32 checksum = new CRC32();
  private @Nullable ArchiveEntry entry;
  private boolean ended;

  private ArchiveMember(ArchiveInputStream<?> archive, InputStream packed) throws IOException {
    super(archive);
    this.archive = archive;
    this.packed = packed;
    name = nextDataFile().orElseThrow(() -> new Unsuitable("the archive holds no data file"));
  }

  /** The archive is sound, but not one that holds a graph. */
  static final class Unsuitable extends IOException {
    Unsuitable(String message) {
      super(message);
    }
  }

  static ArchiveMember ofZip(InputStream in) throws IOException {
    return new ArchiveMember(new ZipArchiveInputStream(in, "UTF-8", true, true), in);
  }

  static ArchiveMember ofTar(InputStream in) throws IOException {
    return new ArchiveMember(new TarArchiveInputStream(in), in);
  }

  static boolean isTar(byte[] head) {
    return head.length >= 512
        && head[257] == 'u'
        && TarArchiveInputStream.matches(head, head.length);
  }

  String name() {
    return name;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = ended ? -1 : archive.read(into, from, length);
    if (count > 0) {
      checksum.update(into, from, count);
    } else if (count < 0 && !ended) {
      ended = true;
      finish();
    }
    return count;
  }

  private void finish() throws IOException {
    ArchiveEntry member = entry;
    Optional<String> other = nextDataFile();
    if (other.isPresent()) {
      throw new Unsuitable(
          "the archive holds both %s and %s; unpack the one that you mean"
              .formatted(Words.quote(name), Words.quote(other.get())));
    }
    // The zip reader knows a member's checksum only now, and does not check it.
    if (member instanceof ZipEntry zipped && zipped.getCrc() != checksum.getValue()) {
      throw new IOException("a checksum is wrong");
    }
    packed.transferTo(OutputStream.nullOutputStream()); // A compressor's checksum comes last.
  }

  private Optional<String> nextDataFile() throws IOException {
    while ((entry = archive.getNextEntry()) != null) {
      if (OFFICE.matcher(entry.getName()).matches()) {
        throw new Unsuitable("this is a spreadsheet or office document; save the sheet as CSV");
      }
      if (!entry.isDirectory() && !PACKAGING.matcher(entry.getName()).matches()) {
        return Optional.of(entry.getName());
      }
    }
    return Optional.empty();
  }
}
