package dev.troupe.launch.internal.frame;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.names.NamedVertices;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Collects a result as a frame. A column's type follows from its cells: integers, numbers, or else
 * a dictionary. The names of a graph are integers if all of them are written as plain ones.
 */
public final class FrameResultWriter implements ResultWriter {
  /** While it grows and is packed, a cell takes up to this much. */
  private static final int HEAP_PER_CELL = 48;

  /** Whether text names are all plain integers, by their bytes, because finding out reads them. */
  private static final Map<byte[], Boolean> ARE_INTEGERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<FrameColumnBuilder> columns;
  private final long mostRows;
  private int column;
  private int rows;
  private @Nullable Vertices lastGraph;
  private boolean hasIntegerNames;

  public FrameResultWriter(List<String> headings) {
    columns = headings.stream().map(FrameColumnBuilder::new).toList();
    mostRows = Math.min(1 << 30, Heap.maxBytes() / HEAP_PER_CELL / headings.size());
  }

  /** The rows so far. */
  public Frame frame() {
    return new Frame("result", rows, columns.stream().map(FrameColumnBuilder::build).toList());
  }

  @Override
  public ResultWriter text(String value) {
    return value.isEmpty() ? blank() : other(value);
  }

  @Override
  public ResultWriter vertex(Vertices graph, int vertex) {
    VertexNames names = ((NamedVertices) graph).names();
    if (!graph.equals(lastGraph)) {
      lastGraph = graph;
      hasIntegerNames =
          !(names instanceof VertexNames.Text text)
              || ARE_INTEGERS.computeIfAbsent(text.bytes(), unused -> text.arePlainIntegers());
    }
    columns.get(column).markAsVertices();
    if (!hasIntegerNames) {
      return other(names.name(vertex));
    }
    int number = names.number(vertex);
    return integer(number >= 0 ? number : Long.parseLong(names.name(vertex)));
  }

  @Override
  public ResultWriter integer(long value) {
    columns.get(column++).addInteger(value);
    return this;
  }

  @Override
  public ResultWriter number(double value) {
    columns.get(column++).addDecimal(value);
    return this;
  }

  /** A whole number keeps all its digits, also beyond 64 bits. */
  @Override
  public ResultWriter number(BigDecimal value) {
    if (value.scale() > 0) {
      return number(value.doubleValue());
    }
    BigInteger whole = value.toBigInteger();
    return whole.bitLength() < Long.SIZE ? integer(whole.longValue()) : other(whole);
  }

  @Override
  public ResultWriter flag(boolean value) {
    return other(value);
  }

  @Override
  public ResultWriter blank() {
    columns.get(column++).addBlank();
    return this;
  }

  @Override
  public void endRow() throws IOException {
    column = 0;
    if (++rows > mostRows) {
      throw new IOException(
          "the result has over "
              + MessageText.count(mostRows, "row")
              + ", which is too many for this heap; write it to a file with --output");
    } else if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("cancelled");
    }
  }

  @Override
  public void flush() {}

  @Override
  public void finish() {}

  private ResultWriter other(Object value) {
    columns.get(column++).addOther(value);
    return this;
  }
}
