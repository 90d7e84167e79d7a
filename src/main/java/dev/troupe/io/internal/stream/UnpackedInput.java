package dev.troupe.io.internal.stream;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.Setting;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.UnsupportedFormats;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file or stream after decompression and extraction from an archive. Its first
 * bytes can be inspected without consuming them.
 */
public final class UnpackedInput implements Closeable {
  /** The most bytes that {@link #head} has. */
  public static final int HEAD_BYTES = 1 << 14;

  private static final int DEEPEST_PACKING = 3;

  private final String name;
  private final ReadOptions.ProgressListener progress;
  private String innerName;
  private @Nullable Path plainFile;
  private InputStream stream;
  private byte[] head = new byte[0];
  private @Nullable Path folder;
  private CellFindings cells = new CellFindings(false);
  private LongFunction<String> placeOfLine = line -> name() + ":" + line;
  private Optional<Charset> encoding = Optional.empty();
  private boolean packed;
  private boolean workbook;
  private @Nullable ArchiveMember member;

  private UnpackedInput(
      String name, InputStream stream, @Nullable Path file, ReadOptions.ProgressListener progress) {
    this.name = name;
    this.innerName = name;
    this.stream = stream;
    this.plainFile = file;
    this.progress = progress;
  }

  public static UnpackedInput open(Path file, ReadOptions.ProgressListener progress)
      throws IOException {
    return open(file, file.toString(), progress);
  }

  /** Opens a file under another name, which messages show and whose extension counts. */
  public static UnpackedInput open(Path file, String name, ReadOptions.ProgressListener progress)
      throws IOException {
    if (Files.isDirectory(file)) {
      UnpackedInput parts = new UnpackedInput(name, InputStream.nullInputStream(), null, progress);
      parts.folder = file;
      return parts;
    }
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    boolean regular = Files.isRegularFile(file);
    InputStream stream = regular ? Files.newInputStream(file) : new FileInputStream(file.toFile());
    InputStream counted = new ProgressStream(stream, regular ? Files.size(file) : 0, progress);
    return new UnpackedInput(name, counted, regular ? file : null, progress).unpack();
  }

  public static UnpackedInput open(
      InputStream stream, String name, ReadOptions.ProgressListener progress) throws IOException {
    return new UnpackedInput(name, new ProgressStream(stream, 0, progress), null, progress)
        .unpack();
  }

  /** Content that needs no unpacking, such as a part of a workbook. */
  public static UnpackedInput of(InputStream stream, String name) throws IOException {
    UnpackedInput input = new UnpackedInput(name, stream, null, (done, total) -> {});
    input.peekHead(stream);
    return input;
  }

  /**
   * A table in another format, as CSV.
   *
   * @param placeOfLine names a line of the CSV in terms of the original
   */
  public static UnpackedInput ofTable(
      InputStream csv, String name, CellFindings cells, LongFunction<String> placeOfLine)
      throws IOException {
    try {
      UnpackedInput input = of(csv, name);
      input.cells = cells;
      input.placeOfLine = placeOfLine;
      return input;
    } catch (IOException | RuntimeException e) {
      csv.close();
      throw e;
    }
  }

  /** What to call this in messages. */
  public String name() {
    return name;
  }

  /** The name whose extension hints at the format: an archive's member, if there is one. */
  public String innerName() {
    return innerName;
  }

  /** The first bytes of the content. They are not consumed: {@link #read} still returns them. */
  public byte[] head() {
    return head;
  }

  /** The file, if the input is an uncompressed regular file and so allows random access. */
  public Optional<Path> plainFile() {
    return Optional.ofNullable(plainFile);
  }

  /** Whether the content is the zip archive of an {@code .xlsx} workbook. */
  public boolean isWorkbook() {
    return workbook;
  }

  /**
   * Whether the content is Parquet. A text may begin with the same four letters, but has no zero
   * byte.
   */
  public boolean isParquet() {
    return new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1).equals("PAR1")
        && IntStream.range(0, head.length).anyMatch(at -> head[at] == 0);
  }

  /** The folder, if the input is one. It then has no content of its own. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  public CellFindings cells() {
    return cells;
  }

  /** A note on which member of an archive was read. Call it after reading. */
  public Optional<String> archiveNote() {
    return Optional.ofNullable(member).map(ArchiveMember::note);
  }

  /**
   * Reopens the content from its start. That works if it all fits in {@link #head()}, or if it is
   * an uncompressed file of at most {@code mostBytes}.
   */
  public Optional<UnpackedInput> reopen(long mostBytes) throws IOException {
    if (head.length < HEAD_BYTES) {
      return Optional.of(of(new ByteArrayInputStream(head), name));
    }
    return plainFile != null && Files.size(plainFile) <= mostBytes
        ? Optional.of(open(plainFile, name, (done, total) -> {}))
        : Optional.empty();
  }

  public ReadOptions.ProgressListener progress() {
    return progress;
  }

  /** Fills the range unless the content ends first, and returns how much it read. */
  public int read(byte[] into, int from, int length) throws IOException {
    try {
      return stream.readNBytes(into, from, length);
    } catch (IOException e) {
      throw translateFailure(e);
    }
  }

  /** The content as a stream, for parsers that want one. */
  public InputStream stream() {
    return new FilterInputStream(stream) {
      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        int count = UnpackedInput.this.read(into, from, length);
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  /**
   * Prepares the content for reading as text: removes byte-order marks and converts UTF-16 to
   * UTF-8. Throws if the content is binary or in a format that is known to be unsupported.
   */
  public UnpackedInput asText() throws IOException {
    return asText(Optional.empty());
  }

  /** Like {@link #asText()}, for text that may be in an encoding which the user has named. */
  public UnpackedInput asText(Optional<Charset> named) throws IOException {
    encoding = named;
    try {
      peekHead(ByteOrderMarks.toUtf8(stream, head, named));
    } catch (IOException e) {
      throw translateFailure(e);
    }
    UnsupportedFormats.describe(head)
        .ifPresent(
            what -> {
              throw error(what);
            });
    return this;
  }

  /**
   * Whether the user has named the encoding, so that the text is UTF-8 now, whatever it declares.
   */
  public boolean hasNamedEncoding() {
    return encoding.isPresent();
  }

  public BadInputException error(String message) {
    return new BadInputException(name + ": " + message);
  }

  public BadInputException error(long line, String message) {
    return new BadInputException(placeOf(line) + ": " + message);
  }

  /** The file and the line, as a message begins with them. */
  public String placeOf(long line) {
    return placeOfLine.apply(line);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private UnpackedInput unpack() throws IOException {
    try {
      peekHead(stream);
      for (int depth = 0; depth < DEEPEST_PACKING; depth++) {
        Optional<Compression> compression = Compression.ofContent(head);
        workbook =
            compression.equals(Optional.of(Compression.ZIP))
                && (ArchiveMember.isOfficeDocument(head) || innerName.endsWith(".xlsx"));
        if (workbook || (compression.isEmpty() && !ArchiveMember.isTar(head))) {
          break;
        }
        packed = true;
        plainFile = null;
        InputStream buffered = new BufferedInputStream(stream, 1 << 16);
        InputStream inner =
            compression.isPresent()
                ? compression.get().open(buffered)
                : ArchiveMember.ofTar(buffered);
        if (inner instanceof ArchiveMember found) {
          member = found;
          innerName = found.name();
        }
        peekHead(inner);
      }
      return this;
    } catch (IOException e) {
      close();
      throw translateFailure(e);
    }
  }

  private void peekHead(InputStream content) throws IOException {
    byte[] first = new byte[HEAD_BYTES];
    head = Arrays.copyOf(first, content.readNBytes(first, 0, HEAD_BYTES));
    PushbackInputStream rewound = new PushbackInputStream(content, HEAD_BYTES);
    rewound.unread(head);
    stream = rewound;
  }

  /**
   * Throws a {@link BadInputException} if bad content caused the failure. Otherwise returns the I/O
   * error with the file's name added.
   */
  private IOException translateFailure(IOException cause) {
    if (cause instanceof ArchiveMember.UnsupportedArchiveException) {
      throw error(String.valueOf(cause.getMessage()));
    }
    if (cause instanceof CharacterCodingException) {
      throw error(
          encoding
              .map(
                  named -> "the text is not all in " + named + "; name another " + Setting.ENCODING)
              .orElse("the text begins as UTF-16, but is cut short or damaged"));
    }
    if (packed) {
      String what =
          cause instanceof EOFException
              ? "ends too soon"
              : "is damaged (" + cause.getMessage() + ")";
      throw new BadInputException(
          name + ": the compressed data " + what + "; download or copy the file again", cause);
    }
    return new IOException(name + ": " + cause.getMessage(), cause);
  }

  private static final class ProgressStream extends FilterInputStream {
    private final long total;
    private final ReadOptions.ProgressListener progress;
    private long done;

    ProgressStream(InputStream in, long total, ReadOptions.ProgressListener progress) {
      super(in);
      this.total = total;
      this.progress = progress;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int count = in.read(into, from, length);
      done += Math.max(0, count);
      progress.bytesRead(done, total);
      return count;
    }
  }
}
