package dev.troupe.launch.internal.session;

import static dev.troupe.internal.InputChecks.require;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.frame.FrameColumn;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Reads the client's messages. Each is the length of a header, the header in JSON, and the columns
 * of any frames. All binary numbers are little-endian.
 */
final class RequestReader {

  private static final int MOST_HEADER_BYTES = 1 << 27;

  private final InputStream in;
  private final ObjectReader json;
  private final ObjectReader dictionaries;
  private final byte[] buffer = new byte[1 << 18];

  /** The bytes of the last request's columns that have not been read yet. */
  private long unread;

  RequestReader(InputStream in, JsonMapper mapper) {
    this.in = new BufferedInputStream(in);
    dictionaries = mapper.readerForListOf(Object.class);
    json =
        mapper
            .readerFor(Request.class)
            .with(
                DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
  }

  /** The next request, or none at the end of the input. Columns that were not read are skipped. */
  Optional<Request> next() throws IOException {
    while (unread > 0) {
      readColumnBytes((int) Math.min(unread, buffer.length));
    }
    if (in.readNBytes(buffer, 0, Integer.BYTES) < Integer.BYTES) {
      return Optional.empty();
    }
    try {
      byte[] header = FullHeap.retry(this::newHeader);
      int length = in.readNBytes(header, 0, header.length);
      Request request = FullHeap.retry(() -> json.readValue(header, 0, length));
      if (request instanceof Request.Run run) {
        unread = run.frames().stream().mapToLong(FrameHeader::bytes).sum();
      }
      return Optional.of(request);
    } catch (JacksonException e) {
      throw new BadInputException("standard input: this is no request: " + e.getMessage(), e);
    }
  }

  /** An array for a header, whose length has been read into the buffer. */
  private byte[] newHeader() {
    int length = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN).getInt();
    require(
        length >= 0 && length <= MOST_HEADER_BYTES,
        "standard input: this is no request, which begins with its length in binary");
    return new byte[length];
  }

  /** Reads the next of the last request's frames. */
  Frame readFrame(FrameHeader header) throws IOException {
    List<Frame.Field> fields = new ArrayList<>();
    for (FrameHeader.Column column : header.columns()) {
      fields.add(
          new Frame.Field(column.heading(), column.vertices(), readColumn(column, header.rows())));
    }
    return new Frame(header.name(), header.rows(), fields);
  }

  private FrameColumn readColumn(FrameHeader.Column column, int rows) throws IOException {
    return switch (column.type()) {
      case INTEGER -> new FrameColumn.Integers(readLongs(rows), null);
      case NULLABLE_INTEGER -> {
        long[] values = readLongs(rows);
        byte[] missing = new byte[rows];
        readValues(rows, 1, (bytes, from, count) -> bytes.get(missing, from, count));
        yield new FrameColumn.Integers(values, missing);
      }
      case SMALL_INTEGER -> new FrameColumn.SmallIntegers(readInts(rows));
      case DECIMAL -> {
        double[] values = new double[rows];
        readValues(
            rows,
            Double.BYTES,
            (bytes, from, count) -> bytes.asDoubleBuffer().get(values, from, count));
        yield new FrameColumn.Decimals(values);
      }
      case DICTIONARY -> {
        int[] indices = readInts(rows);
        byte[] text = new byte[Math.toIntExact(column.dictionaryBytes())];
        readValues(text.length, 1, (bytes, from, count) -> bytes.get(text, from, count));
        List<Object> values = parseDictionary(column, text);
        int size = values.size();
        require(
            Arrays.stream(indices).allMatch(index -> index >= -1 && index < size)
                && !values.contains(null),
            "the column "
                + MessageText.quote(column.heading())
                + " refers to a value that it lacks");
        yield new FrameColumn.Dictionary(indices, values);
      }
    };
  }

  private List<Object> parseDictionary(FrameHeader.Column column, byte[] text) {
    try {
      return dictionaries.readValue(text);
    } catch (IOException e) {
      throw new BadInputException(
          "the values of the column " + MessageText.quote(column.heading()) + " are no JSON array",
          e);
    }
  }

  private int[] readInts(int rows) throws IOException {
    int[] values = new int[rows];
    readValues(
        rows, Integer.BYTES, (bytes, from, count) -> bytes.asIntBuffer().get(values, from, count));
    return values;
  }

  private long[] readLongs(int rows) throws IOException {
    long[] values = new long[rows];
    readValues(
        rows, Long.BYTES, (bytes, from, count) -> bytes.asLongBuffer().get(values, from, count));
    return values;
  }

  private void readValues(int rows, int bytesPerValue, ColumnChunk chunk) throws IOException {
    for (int from = 0; from < rows; ) {
      int count = Math.min(rows - from, buffer.length / bytesPerValue);
      chunk.copy(readColumnBytes(count * bytesPerValue), from, count);
      from += count;
    }
  }

  private ByteBuffer readColumnBytes(int count) throws IOException {
    if (in.readNBytes(buffer, 0, count) < count) {
      throw new EOFException("standard input: it ends within a column");
    }
    unread -= count;
    return ByteBuffer.wrap(buffer, 0, count).order(ByteOrder.LITTLE_ENDIAN);
  }
}
