package dev.troupe.io.internal.format.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.MixedEncodingReader;
import java.io.IOException;
import java.util.Locale;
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

  /**
   * The nesting depth of the key that has stated the direction. One that lies deeper may be a mere
   * attribute.
   */
  private int directionDepth = Integer.MAX_VALUE;

  private boolean isMixed;
  private boolean hasStatedArc;

  private JsonReader(
      String file, JsonParser json, NodeLinkDocument document, Diagnostics diagnostics) {
    this.json = json;
    this.document = document;
    this.diagnostics = diagnostics;
    nodes = new JsonNodes(file, document, diagnostics);
  }

  public static ParsedEdges read(
      UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    // A host may bring the Jackson 2.11 of Akka's serializer, so this class uses no later API, and
    // keeps the limits on nesting and length itself. Python writes NaN.
    JsonFactory factory =
        JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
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
      if (reader.hasStatedArc || (reader.isMixed && reader.document.hasArcs())) {
        diagnostics.recordStatedDirection(true, "so of some edges");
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
    checkNesting();
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        long line = line();
        JsonEntries entries = entries();
        if (isEdge(entries)) {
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
            skipChildren();
          }
        }
        case "directed", "type" -> direction(key);
        default -> skipChildren();
      }
    }
  }

  /**
   * Cytoscape says which of the objects in one list are edges. Otherwise they are those with two
   * ends.
   */
  private static boolean isEdge(JsonEntries entries) {
    String group = entries.all().containsKey("group") ? entries.all().get("group").text() : "";
    return group.equals("edges")
        || (!group.equals("nodes")
            && entries.structural("source", "from").isPresent()
            && entries.structural("target", "to").isPresent());
  }

  private void direction(String key) throws IOException {
    int depth = depth();
    String value = text().toLowerCase(Locale.ROOT);
    if (depth <= directionDepth
        && value.matches(key.equals("type") ? "(un)?directed|mixed" : "true|false|0|1")) {
      directionDepth = depth;
      isMixed = value.equals("mixed");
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
      String id = keyed ? json.currentName() : "";
      if (keyed) {
        json.nextToken();
      }
      JsonEntries entries = entries();
      if (keyed) {
        entries.own().put("id", new JsonEntries.Value(id, VertexAttribute.Type.TEXT));
      }
      nodes.add(entries, line);
    }
  }

  private void edges() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      skipChildren();
      return;
    }
    hasLinks = true;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      long line = line();
      edge(entries().asEdge(), line);
    }
  }

  private void edge(JsonEntries entries, long line) {
    hasLinks = true;
    // Beside "from" and "to", a lone "source" or "target" is an attribute.
    boolean isFromTo =
        entries.structural("source").isEmpty() || entries.structural("target").isEmpty();
    Optional<String> source =
        isFromTo ? entries.structural("from", "source") : entries.structural("source");
    Optional<String> target =
        isFromTo ? entries.structural("to", "target") : entries.structural("target");
    if (source.isEmpty() || target.isEmpty()) {
      throw document.error(line, "this edge has no \"source\" or no \"target\"");
    }
    // Graphology marks the undirected edges, and the JSON Graph Format may mark either kind.
    Optional<String> directed = entries.structural("directed");
    boolean isUndirected =
        entries.structural("undirected").equals(Optional.of("true"))
            || directed.equals(Optional.of("false"));
    hasStatedArc |= directed.equals(Optional.of("true"));
    document.edge(
        source.get(),
        target.get(),
        !isUndirected,
        JsonEntries.texts(
            entries.without("source", "target", "from", "to", "directed", "undirected")),
        line);
  }

  /**
   * Reads the single values of the current object. If the current value is not an object, it is
   * returned under the key "id".
   */
  private JsonEntries entries() throws IOException {
    JsonEntries entries = new JsonEntries();
    if (json.currentToken() != JsonToken.START_OBJECT) {
      entries.own().put("id", value());
      return entries;
    }
    checkNesting();
    while (json.nextToken() != JsonToken.END_OBJECT) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      boolean identifies = key.equals("id") || key.equals("source") || key.equals("target");
      if (value == JsonToken.START_OBJECT && WRAPPERS.contains(key)) {
        entries.nested().putAll(entries().all());
      } else if (value == JsonToken.START_OBJECT && identifies) {
        // D3 replaces the ends of its links with the nodes themselves.
        entries()
            .structural("id", "name")
            .ifPresent(
                id -> entries.own().put(key, new JsonEntries.Value(id, VertexAttribute.Type.TEXT)));
      } else if (value != JsonToken.VALUE_NULL && (value.isScalarValue() || identifies)) {
        entries.own().put(key, value());
      } else {
        skipChildren();
      }
    }
    return entries;
  }

  private JsonEntries.Value value() throws IOException {
    VertexAttribute.Type type =
        switch (json.currentToken()) {
          case VALUE_NUMBER_INT -> VertexAttribute.Type.INTEGER;
          case VALUE_NUMBER_FLOAT -> VertexAttribute.Type.DECIMAL;
          case VALUE_TRUE, VALUE_FALSE -> VertexAttribute.Type.BOOLEAN;
          default -> VertexAttribute.Type.TEXT;
        };
    return new JsonEntries.Value(text(), type);
  }

  /**
   * The current value as it is written in the file. NetworkX writes a tuple as a list, so [1, 2] is
   * turned back into (1, 2).
   */
  private String text() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      String text = json.getText();
      checkLength(text.length());
      skipChildren();
      return text;
    }
    checkNesting();
    StringJoiner tuple = new StringJoiner(", ", "(", ")");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      checkLength(tuple.add(text()).length());
    }
    return tuple.toString();
  }

  /** Moves to the end of the current object or list, if the parser is at the start of one. */
  private void skipChildren() throws IOException {
    if (json.currentToken().isStructStart()) {
      checkNesting();
      while (!json.nextToken().isStructEnd()) {
        skipChildren();
      }
    }
  }

  private void checkLength(int length) {
    if (length > LONGEST_VALUE) {
      throw document.error(
          line(), "this value is longer than " + MessageText.megabytes(LONGEST_VALUE));
    }
  }

  /** The methods that call themselves call this first, so that no file can overflow the stack. */
  private void checkNesting() {
    if (depth() > GraphLimits.NESTING) {
      throw document.error(
          line(), "the values are nested more than " + GraphLimits.NESTING + " deep");
    }
  }

  private int depth() {
    int depth = 0;
    for (JsonStreamContext outer = json.getParsingContext();
        !outer.inRoot();
        outer = outer.getParent()) {
      depth++;
    }
    return depth;
  }

  @SuppressWarnings("deprecation") // Its successor came with Jackson 2.13.
  private long line() {
    return Math.max(1, json.getCurrentLocation().getLineNr());
  }
}
