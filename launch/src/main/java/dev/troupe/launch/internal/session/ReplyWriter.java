package dev.troupe.launch.internal.session;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.frame.FrameColumn;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/** Writes messages to the client, in the layout of its requests. Any thread may use it. */
final class ReplyWriter {
  /** Copies as many values as a buffer holds out of an array, from an index on. */
  @FunctionalInterface
  private interface Chunk {
    void copy(ByteBuffer bytes, int from, int count);
  }

  private final OutputStream out;
  private final ObjectWriter json;
  private final byte[] buffer = new byte[1 << 18];

  ReplyWriter(OutputStream out, JsonMapper mapper) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    json = mapper.writerFor(Reply.class);
  }

  void send(Reply reply) {
    send(reply, List.of(), 0);
  }

  void sendEnd(long id, int status, Optional<Frame> result) {
    send(
        new Reply.Ended(id, status, result.map(FrameHeader::of).orElse(null)),
        result.map(Frame::fields).orElse(List.of()),
        result.map(Frame::rows).orElse(0));
  }

  private synchronized void send(Reply reply, List<Frame.Field> fields, int rows) {
    byte[] header = encode(reply);
    try {
      writeValues(1, Integer.BYTES, (bytes, from, count) -> bytes.putInt(header.length));
      out.write(header);
      for (Frame.Field field : fields) {
        writeColumn(field.column(), rows);
      }
      out.flush();
    } catch (IOException clientHasGone) {
      // The session ends when it finds that its input is closed too.
    }
  }

  private byte[] encode(Reply reply) {
    try {
      return json.writeValueAsBytes(reply);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeColumn(FrameColumn column, int rows) throws IOException {
    if (column instanceof FrameColumn.Integers integers) {
      writeValues(
          rows,
          Long.BYTES,
          (bytes, from, count) -> bytes.asLongBuffer().put(integers.values(), from, count));
      if (integers.missing() != null) {
        out.write(integers.missing());
      }
    } else if (column instanceof FrameColumn.Decimals decimals) {
      writeValues(
          rows,
          Double.BYTES,
          (bytes, from, count) -> bytes.asDoubleBuffer().put(decimals.values(), from, count));
    } else if (column instanceof FrameColumn.Dictionary dictionary) {
      writeValues(
          rows,
          Integer.BYTES,
          (bytes, from, count) -> bytes.asIntBuffer().put(dictionary.indices(), from, count));
    }
  }

  private void writeValues(int rows, int bytesPerValue, Chunk chunk) throws IOException {
    for (int from = 0; from < rows; ) {
      int count = Math.min(rows - from, buffer.length / bytesPerValue);
      chunk.copy(ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN), from, count);
      out.write(buffer, 0, count * bytesPerValue);
      from += count;
    }
  }
}
