package dev.troupe.launch.internal.output;

import dev.troupe.io.internal.parquet.ParquetTable;
import dev.troupe.io.internal.stream.TemporaryFiles;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes a result as Parquet. A column's type is known only once all its cells are, so they wait in
 * a temporary file. Integers beside decimals become decimals, and any other mixture becomes text.
 */
public final class ParquetResultWriter implements ResultWriter, Closeable {
  private final OutputStream out;
  private final List<String> columns;
  private final List<Set<ParquetTable.ColumnType>> typesOfColumn;
  private final FileChannel scratch;
  private final DataOutputStream cells;
  private int column;
  private long rows;

  public ParquetResultWriter(OutputStream out, String file, List<String> columns)
      throws IOException {
    this.out = out;
    this.columns = columns;
    typesOfColumn =
        columns.stream()
            .<Set<ParquetTable.ColumnType>>map(
                unused -> EnumSet.noneOf(ParquetTable.ColumnType.class))
            .toList();
    scratch = TemporaryFiles.open(TemporaryFiles.systemFolder());
    cells = new DataOutputStream(TemporaryFiles.writeTo(scratch, file));
  }

  @Override
  public ResultWriter text(String value) throws IOException {
    return value.isEmpty() ? blank() : add(ParquetTable.ColumnType.TEXT, value);
  }

  @Override
  public ResultWriter integer(long value) throws IOException {
    return add(ParquetTable.ColumnType.INTEGER, Long.toString(value));
  }

  @Override
  public ResultWriter number(double value) throws IOException {
    return add(ParquetTable.ColumnType.DECIMAL, Double.toString(value));
  }

  /** A whole number beyond 64 bits is text, so that it keeps its digits. */
  @Override
  public ResultWriter number(BigDecimal value) throws IOException {
    if (value.scale() > 0) {
      return add(ParquetTable.ColumnType.DECIMAL, value.toPlainString());
    }
    return value.toBigInteger().bitLength() < Long.SIZE
        ? integer(value.longValue())
        : text(value.toPlainString());
  }

  @Override
  public ResultWriter flag(boolean value) throws IOException {
    return add(ParquetTable.ColumnType.BOOLEAN, Boolean.toString(value));
  }

  @Override
  public ResultWriter blank() throws IOException {
    column++;
    cells.writeInt(0);
    return this;
  }

  @Override
  public void endRow() {
    column = 0;
    rows++;
  }

  @Override
  public void flush() {}

  @Override
  public void finish() throws IOException {
    cells.flush();
    List<ParquetTable.Column> typed =
        IntStream.range(0, columns.size())
            .mapToObj(
                i -> new ParquetTable.Column(columns.get(i), commonType(typesOfColumn.get(i))))
            .toList();
    ParquetTable table = new ParquetTable(out, typed);
    DataInputStream saved =
        new DataInputStream(
            new BufferedInputStream(Channels.newInputStream(scratch.position(0)), 1 << 16));
    for (long row = 0; row < rows; row++) {
      for (ParquetTable.Column each : typed) {
        String text = new String(saved.readNBytes(saved.readInt()), StandardCharsets.UTF_8);
        table.add(text.isEmpty() ? Optional.empty() : Optional.of(parse(text, each.type())));
      }
      table.endRow();
    }
    table.finish();
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }

  private ResultWriter add(ParquetTable.ColumnType type, String text) throws IOException {
    typesOfColumn.get(column++).add(type);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    cells.writeInt(bytes.length);
    cells.write(bytes);
    return this;
  }

  private static ParquetTable.ColumnType commonType(Set<ParquetTable.ColumnType> types) {
    if (types.size() == 1) {
      return types.iterator().next();
    }
    return types.equals(Set.of(ParquetTable.ColumnType.INTEGER, ParquetTable.ColumnType.DECIMAL))
        ? ParquetTable.ColumnType.DECIMAL
        : ParquetTable.ColumnType.TEXT;
  }

  private static Object parse(String text, ParquetTable.ColumnType type) {
    return switch (type) {
      case TEXT -> text;
      case INTEGER -> Long.valueOf(text);
      case DECIMAL -> Double.valueOf(text);
      case BOOLEAN -> Boolean.valueOf(text);
    };
  }
}
