package dev.troupe.io.internal.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.ListedEdgeLabels;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightAttribute;
import dev.troupe.io.internal.format.WeightRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects the nodes and edges for the GraphML, GEXF, GML, JSON and Pajek readers. These formats
 * identify a node by an id, and may give it a better name in an attribute.
 */
final class NodeLinkDocument {
  private static final class Node {
    final int index;
    final String id;
    final long firstLine;
    final Map<String, String> names = new HashMap<>(2);
    boolean declared;

    Node(int index, String id, long firstLine) {
      this.index = index;
      this.id = id;
      this.firstLine = firstLine;
    }
  }

  private final String file;

  private final Diagnostics diagnostics;
  private final WeightRule weights;
  private final WeightAttribute weightAttribute;
  private final NodeAttributes nodeAttributes;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final EdgeBatch arcs = new EdgeBatch();
  private final EdgeBatch edges = new EdgeBatch();
  private final ListedEdgeLabels edgeLabels = new ListedEdgeLabels();
  private int numberedNodes;
  private boolean hasAttributes;
  private long weighted;
  private long firstEdgeLine;
  private long firstUnweightedLine;

  NodeLinkDocument(String file, ReadOptionValues options, Diagnostics diagnostics) {
    this.file = file;

    this.diagnostics = diagnostics;
    weightAttribute = new WeightAttribute(options);
    nodeAttributes = new NodeAttributes(options, diagnostics.vertexLabels());
    weights = new WeightRule(options, options.weights() != Weights.IGNORE, false, diagnostics);
  }

  /**
   * Records that edges have this attribute, and returns whether it could be the weight or is the
   * label.
   */
  boolean declareEdgeAttribute(String name) {
    boolean isLabel = diagnostics.edgeLabels().declare(name);
    return weightAttribute.declare(name) || isLabel;
  }

  NodeAttributes nodeAttributes() {
    return nodeAttributes;
  }

  /** Gives a node these values, in place of any that it has for the same attributes. */
  void putAttributes(String id, Map<String, String> values, long line) {
    int node = getOrAddNode(id, line).index;
    values.forEach((name, value) -> nodeAttributes.put(node, name, value));
  }

  void node(String id, long line) {
    Node node = getOrAddNode(id, line);
    if (node.declared) {
      throw error(line, "the node " + MessageText.quote(id) + " is declared twice");
    }
    node.declared = true;
  }

  /**
   * Declares the nodes 1 to {@code count}. Those that the file does not mention take no object
   * each.
   */
  void declareNumberedNodes(int count) {
    numberedNodes = count;
    nodes.values().forEach(node -> node.declared = true);
  }

  /** Gives a node an attribute that could serve as its name. */
  void offerName(String id, String attribute, String name, long line) {
    if (!name.isEmpty()) {
      getOrAddNode(id, line).names.putIfAbsent(attribute, checked(name, line));
    }
  }

  /** Adds an edge whose weight and label, if it has them, are among its attributes. */
  void edge(
      String source, String target, boolean directed, Map<String, String> attributes, long line) {
    hasAttributes = true;
    firstEdgeLine = firstEdgeLine == 0 ? line : firstEdgeLine;
    if (weightAttribute.reconsider(attributes.keySet())) {
      arcs.dropWeights();
      edges.dropWeights();
      weighted = 0;
      firstUnweightedLine = firstEdgeLine;
    }
    edge(source, target, directed, weightAttribute.valueIn(attributes), line);
    edgeLabels.add(
        getOrAddNode(source, line).index,
        getOrAddNode(target, line).index,
        !directed,
        diagnostics.edgeLabels().valueIn(attributes),
        line);
  }

  /** Adds an edge. {@code weight} is empty if it has none. */
  void edge(String source, String target, boolean directed, String weight, long line) {
    EdgeBatch batch = directed ? arcs : edges;
    int from = getOrAddNode(source, line).index;
    int to = getOrAddNode(target, line).index;
    weighted += weight.isEmpty() ? 0 : 1;
    firstUnweightedLine = weight.isEmpty() && firstUnweightedLine == 0 ? line : firstUnweightedLine;
    if (weight.isEmpty() || !weights.readsWeights()) {
      batch.add(from, to);
    } else {
      batch.add(from, to, weights.parse(weight, message -> error(line, message)));
    }
  }

  /** The ids that have been declared, or named by an edge. */
  Set<String> ids() {
    return Collections.unmodifiableSet(nodes.keySet());
  }

  boolean hasEdges() {
    return edges.size() > 0;
  }

  boolean hasArcs() {
    return arcs.size() > 0;
  }

  boolean allIdsMatch(String pattern) {
    return nodes.keySet().stream().allMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  /**
   * Returns the edges. The vertices are named by the first of {@code attributes} that gives each a
   * different name, or else by their ids.
   *
   * @param omittedIsOne whether this format's writers leave out a weight of 1
   */
  ParsedEdges finish(List<String> attributes, boolean omittedIsOne) {
    for (Node node : nodes.values()) {
      if (!node.declared) {
        throw error(node.firstLine, "no node has the id " + MessageText.quote(node.id));
      }
    }
    checkWeights(omittedIsOne);
    diagnostics.noteUnusedEdgeAttributes(
        weightAttribute.others().filter(name -> !diagnostics.edgeLabels().declare(name)).toList());
    NameTable table = new NameTable();
    Iterator<String> names = names(attributes).iterator();
    IntArrayList mentioned = new IntArrayList(nodes.size());
    for (Node node : nodes.values()) {
      mentioned.add(code(table, names.next(), node.firstLine));
    }
    Stream<String> unmentioned =
        IntStream.rangeClosed(1, numberedNodes)
            .mapToObj(Integer::toString)
            .filter(id -> !nodes.containsKey(id));
    int[] codes =
        IntStream.concat(mentioned.intStream(), unmentioned.mapToInt(table::code)).toArray();
    for (EdgeBatch batch : List.of(arcs, edges)) {
      IntStream.range(0, 2 * batch.size()).forEach(i -> batch.ends()[i] = codes[batch.ends()[i]]);
    }
    return ParsedEdges.ofCodes(
        table,
        codes,
        List.of(arcs),
        List.of(edges),
        diagnostics,
        (graph, numbering) -> withLabels(graph, index -> numbering.vertexOf(codes[index])));
  }

  BadInputException error(long line, String message) {
    return new BadInputException(file + ":" + line + ": " + message);
  }

  private int code(NameTable table, String name, long line) {
    return InputChecks.at(message -> error(line, message), () -> table.code(name));
  }

  private CsrGraph withLabels(CsrGraph plain, IntUnaryOperator vertexOfNode) {
    return nodeAttributes.applyTo(
        edgeLabels.applyTo(plain, vertexOfNode, this::error), nodes.size(), vertexOfNode);
  }

  private List<String> names(List<String> attributes) {
    for (String attribute : attributes) {
      if (nodes.values().stream().anyMatch(node -> node.names.containsKey(attribute))) {
        List<String> names =
            nodes.values().stream()
                .map(node -> node.names.getOrDefault(attribute, node.id))
                .toList();
        if (new HashSet<>(names).size() == names.size()
            && names.stream().noneMatch(this::isUnmentionedNumber)) {
          return names;
        }
        diagnostics.warn(
            file
                + ": some nodes have the same "
                + attribute
                + ", so it does not name them; make each one differ");
      }
    }
    return List.copyOf(nodes.keySet());
  }

  private boolean isUnmentionedNumber(String name) {
    return numberedNodes > nodes.size()
        && name.matches("[1-9]\\d{0,9}")
        && Long.parseLong(name) <= numberedNodes
        && !nodes.containsKey(name);
  }

  private void checkWeights(boolean omittedIsOne) {
    Optional<String> complaint = weightAttribute.errorMessage(weights.isRequired());
    if (hasAttributes && complaint.isPresent()) {
      throw new BadInputException(file + ": " + complaint.get());
    }
    weightAttribute
        .doubt()
        .filter(unused -> weights.readsWeights())
        .ifPresent(doubt -> diagnostics.warn(file + ": " + doubt));
    if (weighted > 0 && !weights.readsWeights()) {
      diagnostics.noteIgnoredWeights();
    } else if (firstUnweightedLine > 0
        && weights.isRequired()
        && (weighted == 0 || !omittedIsOne)) {
      throw error(firstUnweightedLine, weights.errorMessage("", Double.NaN));
    } else if (firstUnweightedLine > 0 && weighted > 0) {
      diagnostics.note("edges without a weight weigh 1");
    }
  }

  private Node getOrAddNode(String id, long line) {
    return nodes.computeIfAbsent(id, unused -> new Node(nodes.size(), checked(id, line), line));
  }

  private String checked(String name, long line) {
    if (name.isEmpty() || name.getBytes(UTF_8).length > GraphLimits.NAME_BYTES) {
      throw error(
          line, "an id or a name takes 1 to " + MessageText.count(GraphLimits.NAME_BYTES, "byte"));
    }
    return name;
  }
}
