package dev.troupe.io.internal.format.document;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.internal.LabelColumn;
import dev.troupe.io.internal.ReadOptionValues;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects the attributes of a document's nodes, by the nodes' indices, as far as they are wanted.
 */
final class NodeAttributes {

  /** The attributes that may hold a node's name. One that does is not kept as an attribute too. */
  private static final Pattern NAMING = Pattern.compile("(?i)id|key|name|shared name|label");

  private static final class Column {
    final Int2ObjectMap<String> ofNode = new Int2ObjectOpenHashMap<>();
    final Map<String, String> distinct = new HashMap<>();
    VertexAttribute.@Nullable Type type;
  }

  private final boolean keepsAll;
  private final LabelColumn labels;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  NodeAttributes(ReadOptionValues options, LabelColumn labels) {
    keepsAll = options.keepsAttributes();
    this.labels = labels;
  }

  /** The type that GraphML and GEXF mean by this word. */
  static VertexAttribute.Type typeNamed(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "int", "integer", "long", "short", "byte" -> VertexAttribute.Type.INTEGER;
      case "float", "double" -> VertexAttribute.Type.DECIMAL;
      case "boolean" -> VertexAttribute.Type.BOOLEAN;
      default -> VertexAttribute.Type.TEXT;
    };
  }

  boolean wantsAny() {
    return keepsAll || labels.isWanted();
  }

  /** Records that nodes have this attribute, and returns whether its values are wanted. */
  boolean isWanted(String name) {
    return (labels.declare(name) || keepsAll) && !name.isEmpty();
  }

  /**
   * Records a type that the attribute has, in a declaration or in one value. Mixed numbers are
   * decimals, and any other mixture is text.
   */
  void declare(String name, VertexAttribute.Type type) {
    if (isWanted(name)) {
      Column column = columns.computeIfAbsent(name, unused -> new Column());
      boolean areNumbers =
          column.type != null
              && Set.of(VertexAttribute.Type.INTEGER, VertexAttribute.Type.DECIMAL)
                  .containsAll(List.of(column.type, type));
      column.type =
          column.type == null || column.type == type
              ? type
              : areNumbers ? VertexAttribute.Type.DECIMAL : VertexAttribute.Type.TEXT;
    }
  }

  void put(int node, String name, String value) {
    if (!value.isEmpty() && isWanted(name)) {
      Column column = columns.computeIfAbsent(name, unused -> new Column());
      column.ofNode.put(node, column.distinct.computeIfAbsent(value, text -> text));
    }
  }

  /** Gives the finished graph the attributes that some node has a value for. */
  CsrGraph applyTo(CsrGraph graph, int nodes, IntUnaryOperator vertexOfNode) {
    if (columns.isEmpty()) {
      return graph;
    }
    int[] nodeOf = new int[graph.vertexCount()];
    Arrays.fill(nodeOf, -1);
    IntStream.range(0, nodes).forEach(node -> nodeOf[vertexOfNode.applyAsInt(node)] = node);

    List<AttributeColumn> attributes = new ArrayList<>();
    columns.forEach(
        (name, column) -> {
          IntFunction<String> value = v -> column.ofNode.getOrDefault(nodeOf[v], "");
          boolean repeatsNames =
              NAMING.matcher(name).matches()
                  && !labels.declare(name)
                  && IntStream.range(0, nodeOf.length)
                      .allMatch(
                          v -> value.apply(v).isEmpty() || value.apply(v).equals(graph.name(v)));
          if (!column.ofNode.isEmpty() && !repeatsNames) {
            attributes.add(
                AttributeColumn.of(
                    name,
                    Objects.requireNonNullElse(column.type, VertexAttribute.Type.TEXT),
                    nodeOf.length,
                    value));
          }
        });
    return graph.withAttributes(attributes);
  }
}
