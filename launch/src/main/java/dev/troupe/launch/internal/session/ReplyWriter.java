package dev.troupe.launch.internal.session;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.frame.FrameColumn;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes messages to the client, in the layout of its requests. Any thread may use it. A message is
 * complete in memory before any of it is written, so a full heap cannot cut it short.
 */
final class ReplyWriter {

  /** A file's stream copies each array that it writes outside the heap, so they are kept small. */
  private static final int VALUES_PER_PIECE = 1 << 14;

  private final OutputStream out;
  private final JsonMapper json;

  ReplyWriter(OutputStream out, JsonMapper json) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.json = json;
  }

  void send(Reply reply) {
    send(reply, new ArrayList<>());
  }

  void sendEnd(long id, int status, Frame result) {
    List<byte[]> pieces = new ArrayList<>();
    List<FrameHeader.Column> columns = new ArrayList<>();
    for (Frame.Field field : result.fields()) {
      columns.add(encodeColumn(field, result.rows(), pieces));
    }
    send(
        new Reply.Ended(id, status, new FrameHeader(result.name(), result.rows(), columns)),
        pieces);
  }

  private void send(Reply reply, List<byte[]> pieces) {
    byte[] header = toJson(reply);
    byte[] length = new byte[Integer.BYTES];
    littleEndian(length).putInt(header.length);
    pieces.addAll(0, List.of(length, header));
    write(pieces);
  }

  private synchronized void write(List<byte[]> pieces) {
    try {
      for (byte[] piece : pieces) {
        out.write(piece);
      }
      out.flush();
    } catch (IOException clientHasGone) {
      // The session ends when it finds that its input is closed too.
    }
  }

  /** Adds a column's bytes to the pieces, and describes them. */
  private FrameHeader.Column encodeColumn(Frame.Field field, int rows, List<byte[]> pieces) {
    FrameHeader.Type type;
    byte[] tail = {};
    if (field.column() instanceof FrameColumn.Integers integers) {
      type =
          integers.missing() == null ? FrameHeader.Type.INTEGER : FrameHeader.Type.NULLABLE_INTEGER;
      tail = Objects.requireNonNullElse(integers.missing(), tail);
      encode(
          rows,
          Long.BYTES,
          pieces,
          (bytes, from, count) -> bytes.asLongBuffer().put(integers.values(), from, count));
    } else if (field.column() instanceof FrameColumn.Dictionary dictionary) {
      type = FrameHeader.Type.DICTIONARY;
      tail = toJson(dictionary.values());
      encode(
          rows,
          Integer.BYTES,
          pieces,
          (bytes, from, count) -> bytes.asIntBuffer().put(dictionary.indices(), from, count));
    } else {
      double[] values = ((FrameColumn.Decimals) field.column()).values();
      type = FrameHeader.Type.DECIMAL;
      encode(
          rows,
          Double.BYTES,
          pieces,
          (bytes, from, count) -> bytes.asDoubleBuffer().put(values, from, count));
    }
    pieces.add(tail);
    return new FrameHeader.Column(
        field.heading(),
        type,
        field.holdsVertices(),
        type == FrameHeader.Type.DICTIONARY ? tail.length : 0);
  }

  private static void encode(int rows, int bytesPerValue, List<byte[]> pieces, ColumnChunk chunk) {
    for (int from = 0; from < rows; from += VALUES_PER_PIECE) {
      int count = Math.min(rows - from, VALUES_PER_PIECE);
      byte[] piece = new byte[count * bytesPerValue];
      chunk.copy(littleEndian(piece), from, count);
      pieces.add(piece);
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private byte[] toJson(Object value) {
    try {
      return json.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
