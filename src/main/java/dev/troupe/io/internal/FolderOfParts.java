package dev.troupe.io.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.stream.CellFindings;
import dev.troupe.io.internal.stream.Compression;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.LayoutDetector;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.text.RowScanner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * Reads the files of a folder as one table, in the order of their names, as Spark and pandas write
 * them. Files whose names begin with _ or . are left out. Only one part is open at a time.
 */
final class FolderOfParts extends InputStream {
  private final List<Path> parts;
  private final ReadOptionValues options;
  private final ReadOptions.ProgressListener progress;
  private final CellFindings cells = new CellFindings(false);

  /** Each part that has been opened, by the line of the whole text at which it begins. */
  private final NavigableMap<Long, LongFunction<String>> places = new ConcurrentSkipListMap<>();

  private final long totalBytes;
  private final LayoutDetector.TopRow top;
  private final boolean hasHeader;
  private TableText part;
  private int partsOpened;
  private long bytesOfEarlierParts;
  private long line = 1;
  private boolean endsLine = true;

  private FolderOfParts(
      List<Path> parts, ReadOptionValues options, ReadOptions.ProgressListener progress)
      throws IOException {
    this.parts = parts;
    this.options = options;
    this.progress = progress;
    totalBytes = parts.stream().mapToLong(file -> file.toFile().length()).sum();
    Optional<List<String>> second = Optional.empty();
    if (parts.size() > 1) {
      try (TableText other = openPart(parts.get(1))) {
        second = Optional.of(topOf(other).cells());
      }
    }
    part = openNext();
    top = topOf(part);
    boolean recurs =
        second.equals(Optional.of(top.cells()))
            && top.cells().stream().allMatch(cell -> CellKind.of(cell) == CellKind.TEXT);
    hasHeader = part.options().header().orElse(top.isHeader() || recurs);
  }

  static TableText open(UnpackedInput folder, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    List<Path> parts = list(folder, diagnostics);
    FolderOfParts text = new FolderOfParts(parts, options, folder.progress());
    diagnostics.note(MessageText.count(parts.size(), "part") + " read as one table");
    ReadOptionValues reading =
        text.hasHeader ? text.part.options().header(true) : text.part.options();
    return new TableText(
        UnpackedInput.ofTable(text, folder.name(), text.cells, text::placeOf), reading);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = part.text().read(into, from, length);
    while (count == 0 && length > 0) {
      if (!endsLine) {
        into[from] = '\n';
        count = 1;
      } else if (partsOpened == parts.size()) {
        return -1;
      } else {
        moveToNextPart();
        count = part.text().read(into, from, length);
      }
    }
    for (int at = from; at < from + count; at++) {
      endsLine = into[at] == '\n';
      line += endsLine ? 1 : 0;
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    part.close();
  }

  private static List<Path> list(UnpackedInput folder, Diagnostics diagnostics) throws IOException {
    Path root = folder.folder().orElseThrow();
    List<Path> parts = new ArrayList<>();
    collect(root, parts, diagnostics);
    if (parts.isEmpty()) {
      throw folder.error("this is a folder, and holds no parts of a table; name a file");
    }
    String extension = Compression.innerExtension(parts.get(0).toString());
    for (Path part : parts) {
      GraphFormat format = GraphFormat.ofFileName(part.toString()).orElse(GraphFormat.EDGELIST);
      if (format != GraphFormat.EDGELIST
          || extension.equals("xlsx")
          || !Compression.innerExtension(part.toString()).equals(extension)) {
        throw folder.error(
            "this is a folder, and %s is not a part of one text or Parquet table%s; name a file"
                .formatted(
                    root.relativize(part),
                    part.equals(parts.get(0)) ? "" : " with " + root.relativize(parts.get(0))));
      }
    }
    return parts;
  }

  /** A folder within is read only if it is a partition, whose name is a column and its value. */
  private static void collect(Path folder, List<Path> parts, Diagnostics diagnostics)
      throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith("_")
            || name.startsWith(".")
            || (Files.isRegularFile(entry) && Files.size(entry) == 0)) {
          continue;
        }
        InputChecks.require(
            Files.isRegularFile(entry)
                || (name.contains("=") && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)),
            folder
                + ": this is a folder, and "
                + name
                + " in it is no part of a table; name a file");
        if (Files.isRegularFile(entry)) {
          parts.add(entry);
        } else {
          diagnostics.warn(
              "%s: the column %s is only in the names of folders, and is not read; if it holds an end or the weight, write the table without partitions"
                  .formatted(folder, MessageText.quote(name.substring(0, name.indexOf('=')))));
          collect(entry, parts, diagnostics);
        }
      }
    }
  }

  private void moveToNextPart() throws IOException {
    part.close();
    bytesOfEarlierParts += Files.size(parts.get(partsOpened - 1));
    progress.bytesRead(bytesOfEarlierParts, totalBytes);
    part = openNext();
    LayoutDetector.TopRow own = topOf(part);
    if (own.cells().isEmpty()
        || options.header().equals(Optional.of(false))
        || !(hasHeader || own.isHeader())) {
      return;
    } else if (!own.cells().equals(top.cells())) {
      throw part.text()
          .error(
              "this part begins with %s, but %s with %s; give all parts the same header"
                  .formatted(
                      MessageText.quote(String.join(",", own.cells())),
                      parts.get(0),
                      MessageText.quote(String.join(",", top.cells()))));
    }
    skipHeader(own.line());
  }

  private void skipHeader(long lines) throws IOException {
    byte[] one = new byte[1];
    for (long left = lines; left > 0 && part.text().read(one, 0, 1) == 1; ) {
      left -= one[0] == '\n' ? 1 : 0;
    }
    LongFunction<String> place = part.text()::placeOf;
    places.put(line, within -> place.apply(within + lines));
  }

  private TableText openNext() throws IOException {
    TableText next = openPart(parts.get(partsOpened++));
    places.put(line, next.text()::placeOf);
    return next;
  }

  private TableText openPart(Path file) throws IOException {
    UnpackedInput input = UnpackedInput.open(file, (done, total) -> {});
    try {
      return TableText.ofFile(input, options, cells);
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private static LayoutDetector.TopRow topOf(TableText part) throws IOException {
    byte[] head = part.text().head();
    return LayoutDetector.topRow(
        new RowScanner(
            UnpackedInput.of(
                new ByteArrayInputStream(head, 0, TableText.wholeLines(head)), part.text().name())),
        part.options());
  }

  private String placeOf(long wholeLine) {
    Map.Entry<Long, LongFunction<String>> start =
        requireNonNull(places.floorEntry(Math.max(1, wholeLine)));
    return start.getValue().apply(wholeLine - start.getKey() + 1);
  }
}
