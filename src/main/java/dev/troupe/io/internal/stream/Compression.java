package dev.troupe.io.internal.stream;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * The supported compression formats. Reading detects them from the content, and writing chooses one
 * by the extension.
 */
public enum Compression {
  GZIP("gz", "1f8b"),
  XZ("xz", "fd377a585a00"),
  BZIP2("bz2", "425a683.314159"),
  ZIP("zip", "504b0304");

  private final String extension;
  private final String magic;

  Compression(String extension, String magic) {
    this.extension = extension;
    this.magic = magic;
  }

  static Optional<Compression> ofContent(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 8));
    return Arrays.stream(values()).filter(c -> start.matches(c.magic + ".*")).findFirst();
  }

  public static Optional<Compression> ofFileName(String name) {
    return Arrays.stream(values()).filter(c -> extension(name).equals(c.extension)).findFirst();
  }

  /**
   * A file's extension in lower case, ignoring a compression suffix: "csv" for both a.csv and
   * a.csv.gz.
   */
  public static String innerExtension(String name) {
    return extension(strip(name));
  }

  private static String strip(String name) {
    return ofFileName(name).isPresent() ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  InputStream open(InputStream in) throws IOException {
    return switch (this) {
      case GZIP -> new GzipMembers(in);
      case XZ -> new XZInputStream(in);
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case ZIP -> ArchiveMember.ofZip(in);
    };
  }

  public OutputStream create(OutputStream out, String fileName) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPOutputStream(out, 1 << 16);
      case XZ -> new XZOutputStream(out, new LZMA2Options(3));
      case BZIP2 -> new BZip2CompressorOutputStream(out);
      case ZIP -> {
        ZipOutputStream zip = new ZipOutputStream(out);
        ZipEntry entry = new ZipEntry(String.valueOf(Path.of(strip(fileName)).getFileName()));
        entry.setTimeLocal(
            LocalDateTime.of(2000, 1, 1, 0, 0)); // A fixed time keeps the output reproducible.
        zip.putNextEntry(entry);
        yield zip;
      }
    };
  }
}
