package dev.troupe.io.internal.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.troupe.internal.MessageText;
import dev.troupe.io.GraphFormat;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/**
 * Streams the one data file in a zip or tar archive. Read-me files, licences and the like are
 * skipped.
 */
public final class ArchiveMember extends FilterInputStream {
  private static final Pattern SYSTEM_FILE = Pattern.compile("(.*/)?(__MACOSX/.*|\\.[^/]*)");
  private static final Pattern READ_ME =
      Pattern.compile(
          "(?i)(read_?me|licen[cs]e|copying|citing|citation)(\\.(txt|md|rst|html?|pdf|bib))?");

  /**
   * KONECT's descriptive files, which are named README, meta or ent, followed by a dot and the
   * graph's name.
   */
  private static final Pattern OF_KONECT = Pattern.compile("(README|meta|ent)\\..+");

  private static final Pattern OFFICE =
      Pattern.compile("\\[Content_Types]\\.xml|_rels/.*|xl/.*|docProps/.*|mimetype");
  private static final Set<ZipMethod> ZIP_METHODS =
      Set.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);

  private final List<String> skippedFiles = new ArrayList<>();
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
    name =
        nextDataFile()
            .orElseThrow(
                () ->
                    new UnsupportedArchiveException(
                        "the archive holds no data file"
                            + (skippedFiles.isEmpty()
                                ? ""
                                : ", only "
                                    + MessageText.list(skippedFiles, 3)
                                    + "; unpack the one that you mean")));
  }

  /** Thrown if an archive is not damaged, but cannot be read as one graph file. */
  public static final class UnsupportedArchiveException extends IOException {
    UnsupportedArchiveException(String message) {
      super(message);
    }
  }

  static ArchiveMember ofZip(InputStream in) throws IOException {
    return new ArchiveMember(
        new ZipArchiveInputStream(in, "UTF-8", true, true) {
          /**
           * Zstandard needs a native library, so no decoder is created. Such members are rejected
           * before any byte is read.
           */
          @Override
          protected InputStream createZstdInputStream(InputStream packed) {
            return packed;
          }
        },
        in);
  }

  static ArchiveMember ofTar(InputStream in) throws IOException {
    return new ArchiveMember(new TarArchiveInputStream(in), in);
  }

  /** Whether a zip archive begins with a part of an Office Open XML document. */
  static boolean isOfficeDocument(byte[] head) {
    int nameStart = 30;
    int nameLength = head.length < nameStart ? 0 : Byte.toUnsignedInt(head[26]);
    String first =
        new String(
            head,
            Math.min(nameStart, head.length),
            Math.max(0, Math.min(nameLength, head.length - nameStart)),
            ISO_8859_1);
    return OFFICE.matcher(first).matches() && !first.equals("mimetype");
  }

  static boolean isTar(byte[] head) {
    return head.length >= 512
        && head[257] == 'u'
        && TarArchiveInputStream.matches(head, head.length);
  }

  String name() {
    return name;
  }

  /**
   * A note that names the member that was read and those that were skipped. It is complete once the
   * member has been read to its end.
   */
  String note() {
    return MessageText.quote(name)
        + " read from the archive"
        + (skippedFiles.isEmpty()
            ? ""
            : ", and " + MessageText.list(skippedFiles, 3) + " passed over");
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
      throw new UnsupportedArchiveException(
          "the archive holds both %s and %s; unpack the one that you mean"
              .formatted(MessageText.quote(name), MessageText.quote(other.get())));
    }
    // The zip reader knows a member's checksum only now, and does not check it.
    if (member instanceof ZipEntry zipped && zipped.getCrc() != checksum.getValue()) {
      throw new IOException("a checksum is wrong");
    }
    packed.transferTo(
        OutputStream.nullOutputStream()); // Reading on verifies the compressor's final checksum.
  }

  private Optional<String> nextDataFile() throws IOException {
    while ((entry = nextEntry()) != null) {
      String path = entry.getName();
      if (OFFICE.matcher(path).matches()) {
        throw new UnsupportedArchiveException(
            "this is an office document, but no workbook; save the sheet as .xlsx or CSV");
      } else if (entry.isDirectory() || SYSTEM_FILE.matcher(path).matches()) {
        continue;
      }
      String file = path.substring(path.lastIndexOf('/') + 1);
      if (!READ_ME.matcher(file).matches()
          && !(OF_KONECT.matcher(file).matches() && GraphFormat.ofFileName(file).isEmpty())) {
        return Optional.of(path);
      }
      skippedFiles.add(MessageText.quote(path));
    }
    return Optional.empty();
  }

  private @Nullable ArchiveEntry nextEntry() throws IOException {
    ArchiveEntry next = archive.getNextEntry();
    if (next instanceof ZipArchiveEntry zipped) {
      requireReadable(zipped);
    }
    return next;
  }

  /** Refuses a member that is encrypted, or packed in a way for which there is no decoder here. */
  public static void requireReadable(ZipArchiveEntry member) throws UnsupportedArchiveException {
    if (member.getGeneralPurposeBit().usesEncryption()) {
      throw new UnsupportedArchiveException(
          "the archive is encrypted; unpack it with its password first");
    }
    ZipMethod method = ZipMethod.getMethodByCode(member.getMethod());
    if (method == null || !ZIP_METHODS.contains(method)) {
      throw new UnsupportedArchiveException(
          "the archive is packed with "
              + (method == null ? "method " + member.getMethod() : method)
              + ", which is not read; unpack it first");
    }
  }
}
