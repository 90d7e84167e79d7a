package dev.troupe.launch.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;

/** A JSON array with an object per row, each on its own line. */
public final class JsonSheet implements Sheet {
  private final JsonGenerator json;
  private final List<SerializedString> columns;
  private int filled;

  public JsonSheet(OutputStream out, List<String> columns) throws IOException {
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
  public Sheet text(String value) throws IOException {
    cell().writeString(value);
    return this;
  }

  @Override
  public Sheet integer(long value) throws IOException {
    cell().writeNumber(value);
    return this;
  }

  @Override
  public Sheet number(double value) throws IOException {
    if (Double.isInfinite(value)) {
      return blank();
    }
    cell().writeNumber(TextSheet.shortest(value));
    return this;
  }

  @Override
  public Sheet number(BigDecimal value) throws IOException {
    cell().writeNumber(value.toPlainString());
    return this;
  }

  @Override
  public Sheet flag(boolean value) throws IOException {
    cell().writeBoolean(value);
    return this;
  }

  @Override
  public Sheet blank() throws IOException {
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
