package dev.troupe.launch.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;

/** Writes a result as a JSON array with an object per row, each on its own line. */
public final class JsonResultWriter implements ResultWriter {
  private final JsonGenerator json;
  private final List<SerializedString> columns;
  private int filled;

  public JsonResultWriter(OutputStream out, List<String> columns) throws IOException {
    this.columns = columns.stream().map(SerializedString::new).toList();
    json = new JsonFactory().createGenerator(out);
    json.setPrettyPrinter(
        new MinimalPrettyPrinter() {
          @Override
          public void writeStartObject(JsonGenerator generator) throws IOException {
            generator.writeRaw("\n{");
          }
        });
    json.writeStartArray();
  }

  @Override
  public ResultWriter text(String value) throws IOException {
    cell().writeString(value);
    return this;
  }

  @Override
  public ResultWriter integer(long value) throws IOException {
    cell().writeNumber(value);
    return this;
  }

  @Override
  public ResultWriter number(double value) throws IOException {
    if (Double.isInfinite(value)) {
      return blank();
    }
    cell().writeNumber(TextResultWriter.shortest(value));
    return this;
  }

  @Override
  public ResultWriter number(BigDecimal value) throws IOException {
    cell().writeNumber(value.toPlainString());
    return this;
  }

  @Override
  public ResultWriter flag(boolean value) throws IOException {
    cell().writeBoolean(value);
    return this;
  }

  @Override
  public ResultWriter blank() throws IOException {
    cell().writeNull();
    return this;
  }

  @Override
  public void endRow() throws IOException {
    json.writeEndObject();
    filled = 0;
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }

  @Override
  public void finish() throws IOException {
    json.writeRaw('\n');
    json.writeEndArray();
    json.writeRaw('\n');
    flush();
  }

  private JsonGenerator cell() throws IOException {
    if (filled == 0) {
      json.writeStartObject();
    }
    json.writeFieldName(columns.get(filled++));
    return json;
  }
}
