package dev.troupe.io.internal.format.document;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.MixedEncodingReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads GML. A vertex is named by its {@code name} or {@code label}, or else by its {@code id}. */
public final class GmlReader {
  @FunctionalInterface
  private interface ListHandler {
    /** Reads the list that has just opened, to its end. */
    void list(String key) throws IOException;
  }

  /** A key as it is written, with its value. */
  private record Entry(String key, String value, VertexAttribute.Type type) {}

  private final GmlTokens tokens;
  private final NodeLinkDocument document;
  private final Diagnostics diagnostics;
  private boolean hasGraph;
  private int depth;

  private GmlReader(UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) {
    document = new NodeLinkDocument(input.name(), options, diagnostics);
    tokens = new GmlTokens(new MixedEncodingReader(input), document);
    this.diagnostics = diagnostics;
  }

  public static ParsedEdges read(
      UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    GmlReader reader = new GmlReader(input, options, diagnostics);
    reader.entries(reader::readTopLevelList);
    if (!reader.hasGraph) {
      throw input.error("the file holds no \"graph [\"; it is not GML");
    }
    return reader.document.finish(List.of("name", "label"), false);
  }

  private void readTopLevelList(String key) throws IOException {
    if (!key.equals("graph")) {
      values();
      return;
    }
    if (hasGraph) {
      throw tokens.error("a second graph begins here; give each a file of its own");
    }
    hasGraph = true;
    String directed = byKey(entries(this::readNodeOrEdge)).get("directed");
    if (directed != null) {
      diagnostics.recordStatedDirection(
          !directed.equals("0"), MessageText.quote("directed " + directed));
    }
  }

  private void readNodeOrEdge(String key) throws IOException {
    long line = tokens.line();
    List<Entry> entries = values();
    Map<String, String> values = byKey(entries);
    if (key.equals("node")) {
      String id = required(values, "id", line);
      document.node(id, line);
      for (Entry entry : entries) {
        if (!entry.key().equalsIgnoreCase("id")) {
          document.nodeAttributes().declare(entry.key(), entry.type());
          document.putAttributes(id, Map.of(entry.key(), entry.value()), line);
        }
      }
      Stream.of("name", "label")
          .forEach(
              attribute ->
                  document.offerName(id, attribute, values.getOrDefault(attribute, ""), line));
    } else if (key.equals("edge")) {
      String source = required(values, "source", line);
      String target = required(values, "target", line);
      values.keySet().removeAll(Set.of("source", "target"));
      document.edge(source, target, true, values, line);
    }
  }

  private List<Entry> values() throws IOException {
    return entries(key -> values());
  }

  /** The first value of each key, in lower case. */
  private static Map<String, String> byKey(List<Entry> entries) {
    Map<String, String> values = new LinkedHashMap<>();
    entries.forEach(
        entry -> values.putIfAbsent(entry.key().toLowerCase(Locale.ROOT), entry.value()));
    return values;
  }

  /**
   * Reads to the end of the current list or of the file, and returns the first number or string of
   * each key. Nested lists go to the handler.
   */
  private List<Entry> entries(ListHandler handler) throws IOException {
    GmlTokens.Kind end = depth == 0 ? GmlTokens.Kind.END : GmlTokens.Kind.CLOSE;
    if (++depth > GraphLimits.NESTING) {
      throw tokens.error("lists are nested more than " + GraphLimits.NESTING + " deep");
    }
    Map<String, Entry> values = new LinkedHashMap<>();
    for (GmlTokens.Kind kind = tokens.next(); kind != end; kind = tokens.next()) {
      String key = tokens.text();
      GmlTokens.Kind value = kind == GmlTokens.Kind.ATOM ? tokens.next() : kind;
      if (kind == GmlTokens.Kind.ATOM && value == GmlTokens.Kind.OPEN) {
        handler.list(key.toLowerCase(Locale.ROOT));
      } else if (value == GmlTokens.Kind.ATOM) {
        values.putIfAbsent(key, new Entry(key, tokens.text(), tokens.type()));
      } else {
        throw tokens.error(
            value == GmlTokens.Kind.END
                ? "the file ends within a list; is it cut short?"
                : "expected a key and its value before this bracket");
      }
    }
    depth--;
    return List.copyOf(values.values());
  }

  private String required(Map<String, String> values, String key, long line) {
    return Optional.ofNullable(values.get(key))
        .orElseThrow(() -> document.error(line, "this entry has no " + key));
  }
}
