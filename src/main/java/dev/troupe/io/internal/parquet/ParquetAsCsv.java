package dev.troupe.io.internal.parquet;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.TextEncodings;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.TableText;
import dev.troupe.io.internal.stream.CellFindings;
import dev.troupe.io.internal.stream.SeekableFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.FormulaGuardMark;
import dev.troupe.io.internal.text.TextOutput;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;

/**
 * Presents a Parquet file as CSV with a header, so that the ordinary table readers can read it.
 * Text is quoted, a null is an empty cell, and dates are in ISO form. A list or a structure is an
 * empty cell too.
 */
public final class ParquetAsCsv extends InputStream {
  private static final int ROWS_PER_BLOCK = 2048;

  /** From here on, a {@code double} cannot hold every integer. For a {@code float} it is 2²⁴. */
  private static final double LEAST_ROUNDED_DOUBLE = 0x1p53;

  private final UnpackedInput input;
  private final SeekableFile file;
  private final ParquetFileReader reader;
  private final CellFindings cells;
  private final PandasIndex index;
  private final List<Type> fields;
  private final MessageType flatFields;
  private final FastByteArrayOutputStream block = new FastByteArrayOutputStream();
  private final TextOutput out = new TextOutput(block);

  /** For each field, its values in the row group at hand, unless it is a list or a structure. */
  private List<Optional<ColumnReader>> columns = List.of();

  private long rowsLeftInGroup;
  private long rowsRead;
  private int position;

  private ParquetAsCsv(UnpackedInput input, SeekableFile file, CellFindings cells)
      throws IOException {
    this.input = input;
    this.file = file;
    this.cells = cells;
    reader =
        ParquetFileReader.open(
            new LocalInputFile(file.path()),
            ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new PageCodecs())
                .usePageChecksumVerification()
                .build());
    index =
        PandasIndex.of(reader.getFileMetaData().getKeyValueMetaData().getOrDefault("pandas", "{}"));
    fields =
        reader.getFileMetaData().getSchema().getFields().stream()
            .sorted(Comparator.comparing(field -> !index.columns().contains(field.getName())))
            .toList();
    flatFields = new MessageType("table", fields.stream().filter(ParquetAsCsv::isFlat).toList());
  }

  /** Closing the result closes the input. */
  public static TableText open(UnpackedInput input, ReadOptionValues options, CellFindings cells)
      throws IOException {
    SeekableFile file = SeekableFile.of(input);
    ParquetAsCsv csv;
    try {
      csv = new ParquetAsCsv(input, file, cells);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw damaged(input, e);
    }
    ReadOptionValues reading = options.delimiter(',').header(true);
    boolean isOurs =
        csv.reader.getFileMetaData().getKeyValueMetaData().containsKey(ParquetTable.OWN_KEY);
    return new TableText(
        UnpackedInput.ofTable(
            csv, input.name(), cells, line -> input.name() + ": row " + (line - 1)),
        isOurs ? reading.withExactNames() : reading);
  }

  @Override
  public int read() {
    return advance() ? Byte.toUnsignedInt(block.array[position++]) : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) {
    if (length > 0 && !advance()) {
      return -1;
    }
    int count = Math.min(length, block.length - position);
    System.arraycopy(block.array, position, into, from, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    try (input;
        file) {
      reader.close();
    }
  }

  /** Converts further rows if all text has been read, and returns whether there is any. */
  private boolean advance() {
    if (position < block.length) {
      return true;
    }
    try {
      boolean isFirst = block.length == 0 && rowsRead == 0 && columns.isEmpty();
      block.reset();
      position = 0;
      if (isFirst) {
        begin();
      }
      for (int row = 0; row < ROWS_PER_BLOCK && hasRow(); row++) {
        writeRow();
      }
      out.flush();
    } catch (IOException | RuntimeException e) {
      throw damaged(input, e);
    }
    input.progress().bytesRead(rowsRead, reader.getRecordCount());
    return block.length > 0;
  }

  private void begin() throws IOException {
    for (BlockMetaData group : reader.getRowGroups()) {
      for (ColumnChunkMetaData chunk : group.getColumns()) {
        if (!PageCodecs.canRead(chunk.getCodec())) {
          throw input.error(
              "it is compressed with "
                  + chunk.getCodec()
                  + ", which is not read; write it with snappy, zstd or gzip");
        } else if (chunk.getTotalSize() > Files.size(file.path())) {
          throw new IOException("a column is longer than the file");
        }
      }
    }
    reader.setRequestedSchema(flatFields);
    columns = fields.stream().map(field -> Optional.<ColumnReader>empty()).toList();
    out.put(
        Stream.concat(
                index.range().map(PandasIndex.Range::name).stream(),
                fields.stream().map(Type::getName).map(PandasIndex::headingOf))
            .map(FormulaGuardMark::exactField)
            .collect(Collectors.joining(",", "", "\n")));
  }

  private boolean hasRow() throws IOException {
    while (rowsLeftInGroup <= 0) {
      PageReadStore pages = flatFields.getFieldCount() == 0 ? null : reader.readNextRowGroup();
      if (pages == null) {
        return false;
      }
      ColumnReadStore store =
          new ColumnReadStoreImpl(
              pages,
              new GroupRecordConverter(flatFields).getRootConverter(),
              flatFields,
              reader.getFileMetaData().getCreatedBy());
      columns =
          fields.stream()
              .map(
                  field ->
                      Optional.of(field)
                          .filter(ParquetAsCsv::isFlat)
                          .map(
                              flat ->
                                  store.getColumnReader(
                                      flatFields.getColumnDescription(
                                          new String[] {flat.getName()}))))
              .toList();
      rowsLeftInGroup = pages.getRowCount();
    }
    return true;
  }

  private void writeRow() throws IOException {
    if (index.range().isPresent()) {
      out.put(Long.toString(index.range().get().start() + rowsRead * index.range().get().step()))
          .put(',');
    }
    for (int i = 0; i < columns.size(); i++) {
      ColumnReader column = columns.get(i).orElse(null);
      if (column != null) {
        if (column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel()) {
          writeValue(column, index.range().isPresent() ? i + 1 : i);
        }
        column.consume();
      }
      out.put(i + 1 < columns.size() ? ',' : '\n');
    }
    rowsLeftInGroup--;
    rowsRead++;
  }

  private void writeValue(ColumnReader column, int place) throws IOException {
    PrimitiveType type = column.getDescriptor().getPrimitiveType();
    switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> out.put(column.getBoolean() ? "true" : "false");
      case INT32 -> out.put(type.stringifier().stringify(column.getInteger()));
      case INT64 -> writeLong(column.getLong(), type);
      case FLOAT ->
          writeDecimal(Double.parseDouble(Float.toString(column.getFloat())), 0x1p24, place);
      case DOUBLE -> writeDecimal(column.getDouble(), LEAST_ROUNDED_DOUBLE, place);
      case INT96 -> {
        NanoTime time = NanoTime.fromBinary(column.getBinary());
        out.put(
            LocalDate.EPOCH
                .with(JulianFields.JULIAN_DAY, time.getJulianDay())
                .atStartOfDay()
                .plusNanos(time.getTimeOfDayNanos())
                .toString());
      }
      case BINARY, FIXED_LEN_BYTE_ARRAY -> {
        Binary value = column.getBinary();
        byte[] bytes = value.getBytesUnsafe();
        boolean isText =
            type.getLogicalTypeAnnotation() == null && TextEncodings.isUtf8(bytes, 0, bytes.length);
        out.put(
            FormulaGuardMark.exactField(
                isText ? value.toStringUsingUTF8() : type.stringifier().stringify(value)));
      }
    }
  }

  private void writeLong(long value, PrimitiveType type) throws IOException {
    if (value >= 0 && type.getLogicalTypeAnnotation() == null) {
      out.natural(value);
    } else {
      out.put(type.stringifier().stringify(value));
    }
  }

  /** pandas writes a missing number as NaN, and a column of integers that has any as decimals. */
  private void writeDecimal(double value, double leastRounded, int column) throws IOException {
    if (Double.isFinite(value) && Math.abs(value) > leastRounded) {
      cells.addRoundedNumber(column, MessageText.decimal(value));
    }
    out.put(Double.isNaN(value) ? "" : MessageText.decimal(value));
  }

  private static boolean isFlat(Type field) {
    return field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED);
  }

  /** The library has no exception of its own for every kind of damage. */
  private static BadInputException damaged(UnpackedInput input, Exception cause) {
    return cause instanceof BadInputException known
        ? known
        : new BadInputException(
            input.name()
                + ": the Parquet file is damaged, encrypted or cut short; write or copy it again",
            cause);
  }
}
