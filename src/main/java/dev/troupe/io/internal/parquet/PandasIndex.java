package dev.troupe.io.internal.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The index of the frame that a Parquet file was saved from. pandas stores its columns last, and a
 * range of integers only in the metadata. In CSV it stands first, and the table readers expect it
 * there.
 *
 * @param columns the names of its stored columns
 * @param range its only column if that is a range which says something
 */
record PandasIndex(List<String> columns, Optional<Range> range) {
  /** The name is empty if it has none. */
  record Range(String name, long start, long step) {}

  /** Reads the value that pandas keeps under its own name in a file's metadata. */
  static PandasIndex of(String metadata) throws IOException {
    List<String> columns = new ArrayList<>();
    Map<String, String> range = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(metadata)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String path = json.getParsingContext().pathAsPointer().toString();
        if (token.isScalarValue()
            && token != JsonToken.VALUE_NULL
            && path.matches("/index_columns/\\d+")) {
          columns.add(json.getText());
        } else if (token.isScalarValue()
            && token != JsonToken.VALUE_NULL
            && path.startsWith("/index_columns/0/")) {
          range.put(json.currentName(), json.getText());
        }
      }
    }
    Range numbers =
        new Range(
            range.getOrDefault("name", ""),
            Long.parseLong(range.getOrDefault("start", "0")),
            Long.parseLong(range.getOrDefault("step", "1")));
    return new PandasIndex(
        columns, Optional.of(numbers).filter(found -> !found.equals(new Range("", 0, 1))));
  }

  /** A field's heading, which is empty for an index without a name. */
  static String headingOf(String field) {
    return field.matches("__index_level_\\d+__") ? "" : field;
  }
}
