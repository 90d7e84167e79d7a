package dev.troupe.io.internal.parquet;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.Heap;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Writes one table as Parquet, cell by cell. Every column may hold nulls. */
public final class ParquetTable {
  /** What a column holds. */
  public enum ColumnType {
    TEXT,
    INTEGER,
    DECIMAL,
    BOOLEAN
  }

  public record Column(String name, ColumnType type) {}

  /** The key in a file's metadata which says that Troupe wrote it. */
  static final String OWN_KEY = "troupe.exact-names";

  private static final long ROW_GROUP_BYTES = Math.min(64 << 20, Heap.maxBytes() / 16);

  private final ParquetWriter<List<Optional<?>>> writer;
  private final List<Optional<?>> row = new ArrayList<>();

  /** Call {@link ParquetLibrary#require} first. */
  public ParquetTable(OutputStream out, List<Column> columns) throws IOException {
    writer =
        new WriterBuilder(new Destination(out), new RowSupport(columns))
            .withConf(new PlainParquetConfiguration())
            .withCodecFactory(new PageCodecs())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .build();
  }

  /**
   * Adds a {@code String}, {@code Long}, {@code Double} or {@code Boolean}, as the column's type
   * demands.
   */
  public void add(Optional<?> cell) {
    row.add(cell);
  }

  public void endRow() throws IOException {
    writer.write(row);
    row.clear();
  }

  /** Writes the footer, and leaves the stream open. */
  public void finish() throws IOException {
    writer.close();
  }

  private static final class RowSupport extends WriteSupport<List<Optional<?>>> {
    private final List<Column> columns;
    private @Nullable RecordConsumer consumer;

    RowSupport(List<Column> columns) {
      this.columns = columns;
    }

    @Override
    @SuppressWarnings("deprecation") // The library demands this method, and calls the other.
    public WriteContext init(Configuration unused) {
      return init(new PlainParquetConfiguration());
    }

    @Override
    public WriteContext init(ParquetConfiguration unused) {
      return new WriteContext(
          new MessageType("table", columns.stream().map(RowSupport::field).toList()),
          Map.of(OWN_KEY, "true"));
    }

    @Override
    public void prepareForWrite(RecordConsumer records) {
      consumer = records;
    }

    @Override
    public void write(List<Optional<?>> cells) {
      RecordConsumer records = requireNonNull(consumer);
      records.startMessage();
      for (int i = 0; i < cells.size(); i++) {
        if (cells.get(i).isPresent()) {
          Object value = cells.get(i).get();
          records.startField(columns.get(i).name(), i);
          switch (columns.get(i).type()) {
            case TEXT ->
                records.addBinary(
                    Binary.fromConstantByteArray(
                        ((String) value).getBytes(StandardCharsets.UTF_8)));
            case INTEGER -> records.addLong((Long) value);
            case DECIMAL -> records.addDouble((Double) value);
            case BOOLEAN -> records.addBoolean((Boolean) value);
          }
          records.endField(columns.get(i).name(), i);
        }
      }
      records.endMessage();
    }

    private static Type field(Column column) {
      return switch (column.type()) {
        case TEXT ->
            Types.optional(PrimitiveTypeName.BINARY)
                .as(LogicalTypeAnnotation.stringType())
                .named(column.name());
        case INTEGER -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
        case DECIMAL -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
        case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN).named(column.name());
      };
    }
  }

  private static final class WriterBuilder
      extends ParquetWriter.Builder<List<Optional<?>>, WriterBuilder> {
    private final RowSupport support;

    WriterBuilder(OutputFile file, RowSupport support) {
      super(file);
      this.support = support;
    }

    @Override
    protected WriterBuilder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // The library demands this method, and calls the other.
    protected RowSupport getWriteSupport(Configuration unused) {
      return support;
    }

    @Override
    protected RowSupport getWriteSupport(ParquetConfiguration unused) {
      return support;
    }
  }

  private record Destination(OutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      CountingOutputStream counted =
          new CountingOutputStream(
              new BufferedOutputStream(CloseShieldOutputStream.wrap(out), 1 << 16));
      return new DelegatingPositionOutputStream(counted) {
        @Override
        public long getPos() {
          return counted.getByteCount();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
