package dev.troupe.io.internal.format.document;

import dev.troupe.graph.VertexAttribute;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The single values of one JSON object that stands for a node or an edge.
 *
 * @param own those of the object itself, by key
 * @param nested those of the objects in which some programs keep the attributes, such as {@code
 *     data}
 */
record JsonEntries(Map<String, Value> own, Map<String, Value> nested) {

  record Value(String text, VertexAttribute.Type type) {}

  JsonEntries() {
    this(new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  /**
   * The entries that say what the object is and which nodes it joins. Cytoscape nests those too,
   * but wherever the object has such keys of its own, the nested ones are only attributes.
   */
  Map<String, Value> structure() {
    return hasOwnStructure() ? own : all();
  }

  /** An edge may have an id of its own, and its ends among the nested entries. */
  JsonEntries asEdge() {
    return own.containsKey("source") || own.containsKey("from")
        ? this
        : new JsonEntries(all(), Map.of());
  }

  private boolean hasOwnStructure() {
    return Stream.of("id", "key", "source", "from").anyMatch(own::containsKey);
  }

  /** The text of the first of these keys that the structure has. */
  Optional<String> structural(String... keys) {
    Map<String, Value> structure = structure();
    return Stream.of(keys)
        .flatMap(key -> Stream.ofNullable(structure.get(key)))
        .map(Value::text)
        .findFirst();
  }

  Map<String, Value> all() {
    Map<String, Value> all = new LinkedHashMap<>(own);
    nested.forEach(all::putIfAbsent);
    return all;
  }

  /** All entries but the structural ones that have these keys. */
  Map<String, Value> without(String... keys) {
    Map<String, Value> rest = new LinkedHashMap<>(structure());
    rest.keySet().removeAll(Set.of(keys));
    return hasOwnStructure() ? new JsonEntries(rest, nested).all() : rest;
  }

  static Map<String, String> texts(Map<String, Value> values) {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((key, value) -> texts.put(key, value.text()));
    return texts;
  }
}
