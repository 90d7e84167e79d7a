package dev.troupe.io.internal.workbook;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.stream.ArchiveMember;
import dev.troupe.io.internal.stream.TemporaryFiles;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A workbook whose sheets can each be read as CSV. */
final class OpenWorkbook implements Closeable {
  private final String name;
  private final Optional<Path> copy;
  private final ReadableWorkbook workbook;

  private OpenWorkbook(String name, Optional<Path> copy, ReadableWorkbook workbook) {
    this.name = name;
    this.copy = copy;
    this.workbook = workbook;
  }

  /** A zip archive is read from its end, so a workbook from a stream is first copied to disk. */
  static OpenWorkbook of(UnpackedInput input) throws IOException {
    Optional<Path> copy =
        input.plainFile().isPresent()
            ? Optional.empty()
            : Optional.of(TemporaryFiles.copy(input.stream()));
    Path file = input.plainFile().or(() -> copy).orElseThrow();
    try {
      boolean hasStyles = WorkbookCheck.run(file, input.name());
      return new OpenWorkbook(
          input.name(),
          copy,
          new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, false)));
    } catch (IOException | RuntimeException e) {
      if (copy.isPresent()) {
        TemporaryFiles.discard(copy.get());
      }
      throw damaged(input.name(), e);
    }
  }

  /**
   * Turns any exception from reading a workbook into an error for the user. The library has no
   * exception of its own for every kind of damage.
   */
  static BadInputException damaged(String name, Exception cause) {
    if (cause instanceof BadInputException known) {
      return known;
    }
    return new BadInputException(
        name
            + ": "
            + (cause instanceof ArchiveMember.UnsupportedArchiveException
                ? cause.getMessage()
                : "the workbook is damaged or cut short ("
                    + MessageText.printable(String.valueOf(cause.getMessage()))
                    + "); save or copy it again"),
        cause);
  }

  List<Sheet> sheets() {
    return workbook.getSheets().toList();
  }

  List<Sheet> visibleSheets() {
    return workbook
        .getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .toList();
  }

  /** Opens a sheet as CSV. Closing the result also closes {@code atEnd}. */
  UnpackedInput open(Sheet sheet, Closeable atEnd) throws IOException {
    try {
      return UnpackedInput.of(
          new SheetAsCsv(sheet.openStream(), name, atEnd), name + "[" + nameOf(sheet) + "]");
    } catch (IOException | RuntimeException e) {
      throw damaged(name, e);
    }
  }

  static String nameOf(Sheet sheet) {
    return MessageText.printable(String.valueOf(sheet.getName()));
  }

  @Override
  public void close() throws IOException {
    workbook.close();
    if (copy.isPresent()) {
      TemporaryFiles.discard(copy.get());
    }
  }
}
