package dev.troupe.io.internal.format.document;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects the nodes of a node-link JSON file. Depending on the tool that wrote it, a link refers
 * to a node by id, by name or by index in the list. Which one applies is decided after all links
 * have been read.
 */
final class JsonNodes {
  /** A value is empty if the node lacks it. */
  private record Node(
      String id, String name, String label, Map<String, String> attributes, long line) {}

  private final String file;
  private final NodeLinkDocument document;
  private final Diagnostics diagnostics;
  private final List<Node> nodes = new ArrayList<>();
  private boolean generatedIds;

  JsonNodes(String file, NodeLinkDocument document, Diagnostics diagnostics) {
    this.file = file;
    this.document = document;
    this.diagnostics = diagnostics;
  }

  /**
   * Records that the file is from Cytoscape. Its users never see the numeric ids, so names are
   * preferred to them.
   */
  void markIdsAsGenerated() {
    generatedIds = true;
  }

  void add(JsonEntries entries, long line) {
    Map<String, String> texts = JsonEntries.texts(entries.all());
    Map<String, JsonEntries.Value> attributes =
        document.nodeAttributes().wantsAny()
            ? entries.without(entries.structure().containsKey("id") ? "id" : "key")
            : Map.of();
    attributes.forEach((name, value) -> document.nodeAttributes().declare(name, value.type()));
    nodes.add(
        new Node(
            entries.structural("id", "key").orElse(""),
            texts.getOrDefault("name", ""),
            texts.getOrDefault("label", ""),
            JsonEntries.texts(attributes),
            line));
  }

  ParsedEdges finish() {
    Set<String> linked = Set.copyOf(document.ids());
    if (nodes.isEmpty()) {
      linked.forEach(id -> document.node(id, 1));
      return document.finish(List.of(), true);
    }
    List<String> ids = nodes.stream().map(Node::id).toList();
    List<String> indices = IntStream.range(0, nodes.size()).mapToObj(Integer::toString).toList();
    List<String> keys =
        Stream.of(
                ids,
                nodes.stream().map(Node::name).toList(),
                nodes.stream().map(Node::label).toList(),
                indices)
            .filter(some -> !some.contains("") && new HashSet<>(some).containsAll(linked))
            .findFirst()
            .orElse(ids.contains("") ? indices : ids);
    if (ids.contains("")
        && !keys.equals(indices)
        && !linked.isEmpty()
        && Set.copyOf(indices).containsAll(linked)) {
      diagnostics.warn(
          file
              + ": the links are read as naming the nodes, but could give their places in the list; give each node an id");
    } else if (keys.equals(indices) && !keys.equals(ids) && !Collections.disjoint(ids, linked)) {
      String missing =
          document.ids().stream().filter(end -> !ids.contains(end)).findFirst().orElseThrow();
      diagnostics.warn(
          "%s: no node has the id %s, so all links are read as giving places in the list of nodes; if they give ids, add that node"
              .formatted(file, MessageText.quote(missing)));
    } else if (keys.equals(indices) && !keys.equals(ids)) {
      diagnostics.note("the links name the nodes by their places in the list, from 0");
    }
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      document.node(keys.get(i), node.line());
      document.putAttributes(keys.get(i), node.attributes(), node.line());
      document.offerName(keys.get(i), "id", node.id(), node.line());
      document.offerName(keys.get(i), "name", node.name(), node.line());
      document.offerName(keys.get(i), "label", node.label(), node.line());
    }
    boolean byName = generatedIds && ids.stream().allMatch(id -> id.matches("\\d+"));
    return document.finish(byName ? List.of("name", "id") : List.of("id", "name", "label"), true);
  }
}
