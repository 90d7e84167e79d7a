package dev.troupe.io.internal.text;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.Heap;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.io.internal.stream.CellFindings;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Passes the rows of a text to a reader, either in order or in blocks on all cores. It counts the
 * lines so that errors can name them.
 */
public final class RowScanner {
  /**
   * A reader's answer to a line in {@link #readPreamble}: consume it and go on, or consume it and
   * stop.
   */
  public enum LineAction {
    TAKE,
    TAKE_AND_STOP
  }

  /** Reads one block. */
  @FunctionalInterface
  public interface BlockParser<T> {
    T parse(RowCursor rows);
  }

  /** Receives the results of the blocks in order, each with the number of its first line. */
  @FunctionalInterface
  public interface BlockSink<T> {
    void accept(T result, long firstLine) throws IOException;
  }

  private static final int BLOCKS_PER_WAVE =
      (int)
          Math.max(
              4,
              Math.min(64L * ParallelLoops.cores(), Heap.maxBytes() / 64 / TextBuffer.BLOCK_BYTES));

  private final UnpackedInput input;
  private final TextBuffer buffer;
  private long line = 1;

  /** The input must have been decoded with {@link UnpackedInput#asText}. */
  public RowScanner(UnpackedInput input) {
    this.input = input;
    buffer = new TextBuffer(input);
  }

  /**
   * Raises the limit on a row's length from 4 MB to 1 GB, for formats in which one line holds all
   * the edges of a vertex.
   */
  public void allowLongLines() {
    buffer.allowLongLines();
  }

  /** Sets whether a line such as "#oak,#elm" is a row and not a comment. */
  public void allowMarkedNames(boolean allowed) {
    buffer.allowMarkedNames(allowed);
  }

  /**
   * The upcoming lines that are comments unless {@link #allowMarkedNames} is on. Nothing is
   * consumed.
   */
  public List<String> markedLines() throws IOException {
    return buffer.markedLines(wholeRows(Delimiter.NONE));
  }

  /** Whether {@link #sample} can see all the rest of the text. */
  public boolean isAllSampled() {
    return buffer.isInputEnded();
  }

  public String name() {
    return input.name();
  }

  public String innerName() {
    return input.innerName();
  }

  /** The number of the next line. */
  public long line() {
    return line;
  }

  public BadInputException error(String message) {
    return input.error(message);
  }

  /** The file and the line of a row that is being read, as a message begins with them. */
  public String placeOf(RowCursor row) {
    return placeOf(line() + row.lineInBlock());
  }

  public String placeOf(long atLine) {
    return input.placeOf(atLine);
  }

  public CellFindings cells() {
    return input.cells();
  }

  /** The first bytes of the text, whether or not they have been consumed. */
  public String head() {
    return new String(input.head(), StandardCharsets.ISO_8859_1);
  }

  /**
   * Returns a cursor over the rest of the text if that has no more than this many lines, however
   * long they are. Nothing is consumed.
   */
  public Optional<RowCursor> restIfAtMost(int lines, Delimiter delimiter) throws IOException {
    return buffer.takeInAllIfAtMost(lines)
        ? Optional.of(buffer.copy(wholeRows(delimiter), delimiter, new byte[0]))
        : Optional.empty();
  }

  public BadInputException error(long atLine, String message) {
    return input.error(atLine, message);
  }

  /**
   * Calls the reader for each line, including comments and empty ones, until it stops or the text
   * ends.
   */
  public void readPreamble(Delimiter delimiter, Function<RowCursor, LineAction> reader)
      throws IOException {
    try {
      while (true) {
        RowCursor rows = buffer.copy(buffer.wholeRows(delimiter), delimiter, new byte[0]);
        if (!rows.nextLine()) {
          return;
        }
        LineAction verdict = reader.apply(rows);
        while (verdict == LineAction.TAKE && rows.nextLine()) {
          verdict = reader.apply(rows);
        }
        buffer.consume(rows.position());
        line += rows.linesRead();
        if (verdict != LineAction.TAKE) {
          return;
        }
      }
    } catch (LineException fault) {
      throw locate(fault);
    }
  }

  /** Consumes this many rows, not counting comments and empty lines. */
  public void skipRows(Delimiter delimiter, int count) throws IOException {
    int[] left = {count};
    if (count > 0) {
      readPreamble(
          delimiter,
          row -> row.count() > 0 && --left[0] == 0 ? LineAction.TAKE_AND_STOP : LineAction.TAKE);
    }
  }

  /**
   * Consumes the upcoming comments and empty lines, and returns the first hundred comments and the
   * last one.
   */
  public List<String> readComments() throws IOException {
    List<String> comments = new ArrayList<>();
    while (true) {
      int length = wholeRows(Delimiter.NONE);
      RowCursor rows = buffer.copy(length, Delimiter.NONE, new byte[0]);
      boolean data;
      try {
        while (rows.nextLine() && rows.count() == 0) {
          if (rows.isComment()) {
            comments.subList(Math.min(100, comments.size()), comments.size()).clear();
            comments.add(rows.line());
          }
        }
        data = rows.count() > 0;
      } catch (LineException quotes) {
        data = true; // The quotes may be valid with the real delimiter.
      }
      buffer.consume(rows.rowStart());
      line += rows.lineInBlock();
      if (data || length == 0) {
        return comments;
      }
    }
  }

  /**
   * Returns up to {@code most} upcoming rows, split into fields, without consuming them. It stops
   * early at the end of the buffer or at a row with bad quotes.
   */
  public List<List<String>> sample(Delimiter delimiter, int most) throws IOException {
    int length = wholeRows(Delimiter.NONE);
    RowCursor rows = buffer.copy(length, delimiter, new byte[0]);
    List<List<String>> sample = new ArrayList<>();
    try {
      while (sample.size() < most && rows.next()) {
        sample.add(rows.texts());
      }
    } catch (LineException quotes) {
      return sample; // If this is the real delimiter, reading will report the error.
    }
    return sample;
  }

  /** Parses the rest of the text on all cores, in no particular order. */
  public void parse(Delimiter delimiter, Consumer<RowCursor> parser) throws IOException {
    parse(
        delimiter,
        rows -> {
          parser.accept(rows);
          return true;
        },
        (done, firstLine) -> {});
  }

  /**
   * Parses the rest of the text on all cores. A group of blocks (a wave) is parsed in parallel, and
   * then the sink gets their results in order. If there are several errors, the earliest in the
   * file is reported.
   */
  public <T> void parse(Delimiter delimiter, BlockParser<T> parser, BlockSink<T> sink)
      throws IOException {
    byte[][] scratchArrays = new byte[ParallelLoops.cores()][0];
    while (wholeRows(delimiter) > 0) {
      List<Block<T>> wave = new ArrayList<>();
      ParallelLoops.forEach(
          buffer.isInputEnded() ? 1 : scratchArrays.length,
          i -> scratchArrays[i] = parseBlocks(delimiter, parser, wave, scratchArrays[i]));
      for (Block<T> block : wave) {
        if (block.failure instanceof IOException failure) {
          throw failure;
        } else if (block.failure instanceof LineException fault) {
          throw locate(fault);
        } else if (block.failure instanceof RuntimeException failure) {
          throw failure;
        }
        sink.accept(requireNonNull(block.result), line);
        line += block.lines;
      }
    }
  }

  /** Calls the reader for each remaining row in order, skipping comments and empty lines. */
  public void forEachRow(Delimiter delimiter, Consumer<RowCursor> reader) throws IOException {
    readPreamble(
        delimiter,
        rows -> {
          if (rows.count() > 0) {
            reader.accept(rows);
          }
          return LineAction.TAKE;
        });
  }

  private static final class Block<T> {
    @Nullable T result;
    @Nullable Exception failure;
    int lines;
  }

  /**
   * Takes and parses blocks until the wave is full or the text ends. Returns its array, for reuse
   * in the next wave.
   */
  private <T> byte[] parseBlocks(
      Delimiter delimiter, BlockParser<T> parser, List<Block<T>> wave, byte[] used) {
    byte[] scratch = used;
    while (true) {
      Block<T> block = new Block<>();
      try {
        RowCursor rows;
        synchronized (this) {
          if (wave.size() == BLOCKS_PER_WAVE || buffer.isAllConsumed()) {
            return scratch;
          }
          wave.add(block);
          int length = buffer.wholeRows(delimiter);
          rows = buffer.copy(length, delimiter, scratch);
          buffer.consume(length);
        }
        scratch = rows.text;
        block.result = parser.parse(rows);
        block.lines = rows.linesRead();
      } catch (IOException | LineException | BadInputException e) {
        block.failure = e;
        return scratch;
      }
    }
  }

  private BadInputException locate(LineException fault) {
    return error(line + fault.line, String.valueOf(fault.getMessage()));
  }

  private int wholeRows(Delimiter delimiter) throws IOException {
    try {
      return buffer.wholeRows(delimiter);
    } catch (LineException fault) {
      throw locate(fault);
    }
  }
}
