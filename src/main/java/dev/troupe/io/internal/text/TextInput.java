package dev.troupe.io.internal.text;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.Parallel;
import dev.troupe.internal.Words;
import dev.troupe.io.internal.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Cuts text into blocks of whole rows, and keeps count of the lines for error messages. */
public final class TextInput {
  /** What a reader does with one row of a file's preamble. */
  public enum Verdict {
    TAKE,
    TAKE_AND_STOP,
    LEAVE_AND_STOP
  }

  /** Reads one block. */
  @FunctionalInterface
  public interface BlockParser<T> {
    T parse(Rows rows);
  }

  /** Receives the results of the blocks in order, each with the number of its first line. */
  @FunctionalInterface
  public interface BlockSink<T> {
    void accept(T result, long firstLine) throws IOException;
  }

  private static final int BLOCK_BYTES = 1 << 18;
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int BLOCKS_PER_WAVE =
      (int)
          Math.max(
              4,
              Math.min(
                  64L * Parallel.cores(), Runtime.getRuntime().maxMemory() / 64 / BLOCK_BYTES));

  private final Input input;
  private byte[] buffer = new byte[BLOCK_BYTES + 1];
  private int start;
  private int end;
  private boolean drained;
  private int longestRow = 1 << 22;
  private long line = 1;

  /** The input must have been decoded with {@link Input#asText}. */
  public TextInput(Input input) {
    this.input = input;
  }

  /** For formats in which one line holds all the edges of a vertex. */
  public void allowLongLines() {
    longestRow = 1 << 30;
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

  public BadInputException error(long atLine, String message) {
    return new BadInputException(name() + ":" + atLine + ": " + message);
  }

  /** Shows the reader each line, comments and empty ones too, until it stops or the text ends. */
  public void readPreamble(Delimiter delimiter, Function<Rows, Verdict> reader) throws IOException {
    try {
      while (true) {
        Rows rows = copy(cut(delimiter), delimiter, new byte[0]);
        if (!rows.nextLine()) {
          return;
        }
        Verdict verdict = reader.apply(rows);
        while (verdict == Verdict.TAKE && rows.nextLine()) {
          verdict = reader.apply(rows);
        }
        boolean left = verdict == Verdict.LEAVE_AND_STOP;
        start += left ? rows.rowStart() : rows.position();
        line += left ? rows.lineInBlock() : rows.linesRead();
        if (verdict != Verdict.TAKE) {
          return;
        }
      }
    } catch (LineFault fault) {
      throw locate(fault);
    }
  }

  /** Takes the comments and empty lines ahead, and returns the first few comments. */
  public List<String> readComments() throws IOException {
    List<String> comments = new ArrayList<>();
    while (true) {
      int cut = cutOrThrow(Delimiter.NONE);
      Rows rows = copy(cut, Delimiter.NONE, new byte[0]);
      boolean data;
      try {
        while (rows.nextLine() && rows.count() == 0) {
          if (rows.isComment() && comments.size() < 100) {
            comments.add(rows.line());
          }
        }
        data = rows.count() > 0;
      } catch (LineFault quotes) {
        data = true; // The real delimiter may well make sense of them.
      }
      boolean ended = start == cut;
      start += rows.rowStart();
      line += rows.lineInBlock();
      if (data || ended) {
        return comments;
      }
    }
  }

  /** The first rows ahead, split at the delimiter as far as they can be. Nothing is taken. */
  public List<List<String>> sample(Delimiter delimiter, int most) throws IOException {
    int cut = cutOrThrow(Delimiter.NONE);
    int near =
        BlockCutter.lastRowEnd(buffer, start, Math.min(cut, start + SAMPLE_BYTES), Delimiter.NONE);
    Rows rows = copy(near > start ? near : cut, delimiter, new byte[0]);
    List<List<String>> sample = new ArrayList<>();
    try {
      while (sample.size() < most && rows.next()) {
        sample.add(rows.texts());
      }
    } catch (LineFault quotes) {
      return sample; // Reading will report it, if this is the delimiter.
    }
    return sample;
  }

  /** Parses all the rest on all cores, in no order. */
  public void parse(Delimiter delimiter, Consumer<Rows> parser) throws IOException {
    parse(
        delimiter,
        rows -> {
          parser.accept(rows);
          return true;
        },
        (done, firstLine) -> {});
  }

  /**
   * Parses all the rest on all cores, in waves of blocks; the sink is called between waves. Of
   * several faults, the earliest is reported.
   */
  public <T> void parse(Delimiter delimiter, BlockParser<T> parser, BlockSink<T> sink)
      throws IOException {
    byte[][] rooms = new byte[Parallel.cores()][0];
    while (cutOrThrow(delimiter) > start) {
      List<Block<T>> wave = new ArrayList<>();
      Parallel.forEach(
          drained ? 1 : rooms.length, i -> rooms[i] = work(delimiter, parser, wave, rooms[i]));
      for (Block<T> block : wave) {
        if (block.failure instanceof IOException failure) {
          throw failure;
        } else if (block.failure instanceof LineFault fault) {
          throw locate(fault);
        } else if (block.failure instanceof RuntimeException failure) {
          throw failure;
        }
        sink.accept(requireNonNull(block.result), line);
        line += block.lines;
      }
    }
  }

  /** Shows the reader each remaining row that is neither empty nor a comment, in order. */
  public void forEachRow(Delimiter delimiter, Consumer<Rows> reader) throws IOException {
    readPreamble(
        delimiter,
        rows -> {
          if (rows.count() > 0) {
            reader.accept(rows);
          }
          return Verdict.TAKE;
        });
  }

  private static final class Block<T> {
    @Nullable T result;
    @Nullable Exception failure;
    int lines;
  }

  /** Returns the buffer that it used, for the next wave. */
  private <T> byte[] work(
      Delimiter delimiter, BlockParser<T> parser, List<Block<T>> wave, byte[] used) {
    byte[] room = used;
    while (true) {
      Block<T> block = new Block<>();
      try {
        Rows rows;
        synchronized (this) {
          if (wave.size() == BLOCKS_PER_WAVE || (drained && start == end)) {
            return room;
          }
          wave.add(block);
          int cut = cut(delimiter);
          rows = copy(cut, delimiter, room);
          start = cut;
        }
        room = rows.text;
        block.result = parser.parse(rows);
        block.lines = rows.linesRead();
      } catch (IOException | LineFault | BadInputException e) {
        block.failure = e;
        return room;
      }
    }
  }

  private BadInputException locate(LineFault fault) {
    return error(line + fault.line, String.valueOf(fault.getMessage()));
  }

  private Rows copy(int to, Delimiter delimiter, byte[] room) {
    int length = to - start;
    byte[] text =
        room.length >= length + Rows.SLACK ? room : new byte[length + length / 64 + Rows.SLACK];
    System.arraycopy(buffer, start, text, 0, length);
    return new Rows(text, length, delimiter);
  }

  private int cutOrThrow(Delimiter delimiter) throws IOException {
    try {
      return cut(delimiter);
    } catch (LineFault fault) {
      throw locate(fault);
    }
  }

  /** Reads on until whole rows lie ahead, and returns where they end. */
  private int cut(Delimiter delimiter) throws IOException {
    while (true) {
      fill();
      int cut = drained ? end : BlockCutter.lastRowEnd(buffer, start, end, delimiter);
      if (cut > start || drained) {
        return cut;
      }
      if (end - start >= longestRow) {
        throw new LineFault(
            0,
            "this row is longer than "
                + Words.megabytes(longestRow)
                + "; is a quote left open, or is this no such file?");
      }
      buffer = Arrays.copyOf(buffer, 2 * buffer.length - 1);
    }
  }

  private void fill() throws IOException {
    if (drained) {
      return;
    }
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    int room = buffer.length - 1 - end;
    int count = input.read(buffer, end, room);
    end += count;
    drained = count < room;
    if (drained && end > 0 && buffer[end - 1] == 0x1A) {
      end--; // The end-of-file mark of DOS.
    }
    if (drained && end > 0 && !Bytes.endsLine(buffer[end - 1])) {
      buffer[end++] = '\n';
    }
  }
}
