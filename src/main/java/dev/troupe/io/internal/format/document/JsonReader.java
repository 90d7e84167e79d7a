package dev.troupe.io.internal.format.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.MixedEncodingReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Reads node-link JSON: a list of {@code nodes}, and one of {@code links} or {@code edges}. They
 * may lie within {@code graph} or, as Cytoscape has them, within {@code elements}.
 */
public final class JsonReader {
  private static final int LONGEST_VALUE = 1 << 24;

  /** Keys of nested objects whose entries are treated as those of the enclosing node or edge. */
  private static final Set<String> WRAPPERS =
      Set.of("data", "attributes", "metadata", "properties");

  private final JsonParser json;
  private final NodeLinkDocument document;
  private final Diagnostics diagnostics;
  private final JsonNodes nodes;
  private boolean hasLinks;

  private JsonReader(
      String file, JsonParser json, NodeLinkDocument document, Diagnostics diagnostics) {
    this.json = json;
    this.document = document;
    this.diagnostics = diagnostics;
    nodes = new JsonNodes(file, document, diagnostics);
  }

  public static ParsedEdges read(
      UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN.
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(GraphLimits.NESTING)
                    .maxStringLength(LONGEST_VALUE)
                    .build())
            .build();
    try (JsonParser json = factory.createParser(new MixedEncodingReader(input))) {
      JsonReader reader =
          new JsonReader(
              input.name(),
              json,
              new NodeLinkDocument(input.name(), options, diagnostics),
              diagnostics);
      try {
        reader.readAll();
      } catch (JsonProcessingException e) {
        throw input.error(
            reader.line(),
            "the JSON is wrong or cut short: "
                + MessageText.printable(
                    e.getOriginalMessage()
                        .replaceFirst("(?s)\\s*(\\(start marker|\\(for \\w+ starting|\\n).*", "")));
      }
      if (!reader.hasLinks) {
        throw input.error(
            "this JSON has no list of \"links\" or \"edges\"; export the graph as node-link JSON");
      }
      return reader.nodes.finish();
    }
  }

  private void readAll() throws IOException {
    json.nextToken();
    graph();
    if (json.nextToken() != null) {
      throw document.error(
          line(), "a second JSON value begins here; a file holds one graph, as one object");
    }
  }

  /** Reads either an object with lists of nodes and edges, or one list that holds both. */
  private void graph() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        long line = line();
        Map<String, String> entries = entries();
        if (end(entries, "source", "from").isPresent()) {
          edge(entries, line);
        } else {
          nodes.add(entries, line);
        }
      }
      return;
    }

    if (json.currentToken() != JsonToken.START_OBJECT) {
      return;
    }
    while (json.nextToken() != JsonToken.END_OBJECT) {
      String key = json.currentName();
      json.nextToken();
      switch (key) {
        case "nodes", "vertices" -> nodes();
        case "links", "edges" -> edges();
        case "elements" -> {
          nodes.markIdsAsGenerated();
          graph();
        }
        case "graph", "options" -> {
          if (json.currentToken() == JsonToken.START_OBJECT) {
            graph();
          } else {
            json.skipChildren();
          }
        }
        case "directed", "type" -> direction(key);
        default -> json.skipChildren();
      }
    }
  }

  private void direction(String key) throws IOException {
    String value = text().toLowerCase(Locale.ROOT);
    if (value.matches(key.equals("type") ? "(un)?directed" : "true|false|0|1")) {
      diagnostics.recordStatedDirection(value.matches("true|1|directed"), key + ": " + value);
    }
  }

  /** Reads the nodes, from a list or from an object whose keys are the ids. */
  private void nodes() throws IOException {
    boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
    if (!json.currentToken().isStructStart()) {
      return;
    }
    while (!json.nextToken().isStructEnd()) {
      long line = line();
      Map<String, String> entries = new HashMap<>();
      if (keyed) {
        entries.put("id", json.currentName());
        json.nextToken();
      }
      entries().forEach(entries::putIfAbsent);
      nodes.add(entries, line);
    }
  }

  private void edges() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      json.skipChildren();
      return;
    }
    hasLinks = true;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      long line = line();
      edge(entries(), line);
    }
  }

  private void edge(Map<String, String> entries, long line) {
    hasLinks = true;
    Optional<String> source = end(entries, "source", "from");
    Optional<String> target = end(entries, "target", "to");
    if (source.isEmpty() || target.isEmpty()) {
      throw document.error(line, "this edge has no \"source\" or no \"target\"");
    }
    entries.keySet().removeAll(Set.of("source", "target", "from", "to"));
    document.edge(
        source.get(),
        target.get(),
        !entries.getOrDefault("undirected", "").equals("true"),
        entries,
        line);
  }

  private static Optional<String> end(Map<String, String> entries, String key, String otherKey) {
    return Optional.ofNullable(entries.getOrDefault(key, entries.get(otherKey)));
  }

  /**
   * Reads the current object and returns its scalar values by key. If the current value is not an
   * object, it is returned under the key "id".
   */
  private Map<String, String> entries() throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    if (json.currentToken() != JsonToken.START_OBJECT) {
      entries.put("id", text());
      return entries;
    }
    Map<String, String> wrapped = new LinkedHashMap<>();
    while (json.nextToken() != JsonToken.END_OBJECT) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      boolean identifies = key.equals("id") || key.equals("source") || key.equals("target");
      if (value == JsonToken.START_OBJECT && WRAPPERS.contains(key)) {
        wrapped.putAll(entries());
      } else if (value == JsonToken.START_OBJECT && identifies) {
        // D3 replaces the ends of its links with the nodes themselves.
        Map<String, String> node = entries();
        end(node, "id", "name").ifPresent(id -> entries.put(key, id));
      } else if (value != JsonToken.VALUE_NULL && (value.isScalarValue() || identifies)) {
        entries.put(key, text());
      } else {
        json.skipChildren();
      }
    }
    wrapped.forEach(entries::putIfAbsent);
    return entries;
  }

  /**
   * The current value as it is written in the file. NetworkX writes a tuple as a list, so [1, 2] is
   * turned back into (1, 2).
   */
  private String text() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      String text = json.getText();
      json.skipChildren();
      return text;
    }
    StringJoiner tuple = new StringJoiner(", ", "(", ")");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (tuple.add(text()).length() > LONGEST_VALUE) {
        throw document.error(
            line(), "this value is longer than " + MessageText.megabytes(LONGEST_VALUE));
      }
    }
    return tuple.toString();
  }

  private long line() {
    return Math.max(1, json.currentLocation().getLineNr());
  }
}
