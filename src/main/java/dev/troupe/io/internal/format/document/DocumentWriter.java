package dev.troupe.io.internal.format.document;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.format.numbered.NumberedEdgeWriter;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes the formats that keep names, direction, weights and vertices without edges. */
public final class DocumentWriter {
  private static final Pattern NOT_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  private DocumentWriter() {}

  public static void graphMl(CsrGraph graph, TextOutput out, FormatLosses losses)
      throws IOException {
    List<VertexAttribute> attributes = graph.attributes();
    String[] ids = new String[graph.vertexCount()];
    out.put(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    out.put(
        graph.isWeighted()
            ? "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
            : "");
    List<String> keys =
        IntStream.range(0, attributes.size()).mapToObj(i -> xmlKey(attributes.get(i), i)).toList();
    for (int i = 0; i < attributes.size(); i++) {
      out.put(
          "  <key id=\"%s\" for=\"node\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
              .formatted(
                  keys.get(i),
                  xmlText(attributes.get(i).name(), losses),
                  xmlType(attributes.get(i))));
    }
    out.put("  <graph edgedefault=\"")
        .put(graph.isDirected() ? "directed" : "undirected")
        .put("\">\n");
    for (int v = 0; v < ids.length; v++) {
      ids[v] = xmlText(graph.name(v), losses);
      out.put("    <node id=\"").put(ids[v]).put(attributes.isEmpty() ? "\"/>\n" : "\">");
      for (int i = 0; i < attributes.size(); i++) {
        Optional<String> value = attributes.get(i).of(v);
        if (value.isPresent()) {
          out.put("<data key=\"")
              .put(keys.get(i))
              .put("\">")
              .put(xmlText(value.get(), losses))
              .put("</data>");
        }
      }
      out.put(attributes.isEmpty() ? "" : "</node>\n");
    }
    graph.forEachEdge(
        (v, w, weight) -> {
          out.put("    <edge source=\"").put(ids[v]).put("\" target=\"").put(ids[w]);
          out.put(
              graph.isWeighted()
                  ? "\"><data key=\"weight\">" + MessageText.decimal(weight) + "</data></edge>\n"
                  : "\"/>\n");
        });
    out.put("  </graph>\n</graphml>\n");
  }

  public static void gexf(CsrGraph graph, TextOutput out, FormatLosses losses) throws IOException {
    List<VertexAttribute> attributes = graph.attributes();
    out.put(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
    out.put("  <graph mode=\"static\" defaultedgetype=\"")
        .put(graph.isDirected() ? "directed" : "undirected")
        .put("\">\n");
    out.put(attributes.isEmpty() ? "" : "    <attributes class=\"node\">\n");
    List<String> keys =
        IntStream.range(0, attributes.size()).mapToObj(i -> xmlKey(attributes.get(i), i)).toList();
    for (int i = 0; i < attributes.size(); i++) {
      out.put(
          "      <attribute id=\"%s\" title=\"%s\" type=\"%s\"/>\n"
              .formatted(
                  keys.get(i),
                  xmlText(attributes.get(i).name(), losses),
                  xmlType(attributes.get(i))));
    }
    out.put(attributes.isEmpty() ? "" : "    </attributes>\n").put("    <nodes>\n");
    String[] ids = new String[graph.vertexCount()];
    for (int v = 0; v < ids.length; v++) {
      ids[v] = xmlText(graph.name(v), losses);
      out.put("      <node id=\"").put(ids[v]).put("\" label=\"").put(ids[v]);
      out.put(attributes.isEmpty() ? "\"/>\n" : "\"><attvalues>");
      for (int i = 0; i < attributes.size(); i++) {
        Optional<String> value = attributes.get(i).of(v);
        if (value.isPresent()) {
          out.put("<attvalue for=\"")
              .put(keys.get(i))
              .put("\" value=\"")
              .put(xmlText(value.get(), losses))
              .put("\"/>");
        }
      }
      out.put(attributes.isEmpty() ? "" : "</attvalues></node>\n");
    }
    out.put("    </nodes>\n    <edges>\n");
    long[] written = {0};
    graph.forEachEdge(
        (v, w, weight) ->
            out.put("      <edge id=\"")
                .natural(written[0]++)
                .put("\" source=\"")
                .put(ids[v])
                .put("\" target=\"")
                .put(ids[w])
                .put(graph.isWeighted() ? "\" weight=\"" + MessageText.decimal(weight) : "")
                .put("\"/>\n"));
    out.put("    </edges>\n  </graph>\n</gexf>\n");
  }

  public static void gml(CsrGraph graph, TextOutput out, FormatLosses losses) throws IOException {
    List<String> keys = losses.attributeKeys(DocumentWriter::gmlKey);
    out.put("graph [\n  directed ").natural(graph.isDirected() ? 1 : 0).put('\n');
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.put("  node [ id ")
          .natural(v)
          .put(" label \"")
          .put(CharacterEntities.escape(graph.name(v), "\"&"))
          .put('"');
      for (int i = 0; i < keys.size(); i++) {
        VertexAttribute attribute = graph.attributes().get(i);
        Optional<String> value = attribute.of(v);
        if (value.isPresent()) {
          out.put(' ').put(keys.get(i)).put(' ').put(gmlValue(value.get(), attribute.type()));
        }
      }
      out.put(" ]\n");
    }
    graph.forEachEdge(
        (v, w, weight) ->
            out.put("  edge [ source ")
                .natural(v)
                .put(" target ")
                .natural(w)
                .put(graph.isWeighted() ? " weight " + MessageText.decimal(weight) : "")
                .put(" ]\n"));
    out.put("]\n");
  }

  public static void pajek(CsrGraph graph, TextOutput out) throws IOException {
    out.put("*Vertices ").natural(graph.vertexCount()).put('\n');
    for (int v = 0; v < graph.vertexCount(); v++) {
      String name = graph.name(v);
      out.natural(v + 1L)
          .put(" \"")
          .put(
              CharacterEntities.escape(name, name.contains(";") ? "\"&" : "\"")
                  .replace("\\", "\\\\"))
          .put("\"\n");
    }
    out.put(graph.isDirected() ? "*Arcs\n" : "*Edges\n");
    graph.forEachEdge(
        (v, w, weight) -> NumberedEdgeWriter.edge(out, v, w, graph.isWeighted(), weight));
  }

  /** A finite number with a point in it, by which GML and JSON tell a decimal from an integer. */
  static String withPoint(String number) {
    return number.contains(".") ? number : number + ".0";
  }

  /**
   * A key is letters, digits and underscores, begins with a letter, and is none of those that name
   * a node.
   */
  private static String gmlKey(String name) {
    String key = name.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "a");
    return key.matches("(?i)id|label|name") ? key + "_" : key;
  }

  /**
   * GML has no truth values, so they become strings. Its programs spell infinity and NaN in
   * capitals.
   */
  private static String gmlValue(String value, VertexAttribute.Type type) {
    return switch (type) {
      case INTEGER -> value;
      case DECIMAL ->
          value.matches("-?Infinity|NaN")
              ? value.replace("Infinity", "INF").replace("NaN", "NAN")
              : withPoint(value);
      case TEXT, BOOLEAN -> '"' + CharacterEntities.escape(value, "\"&") + '"';
    };
  }

  /**
   * Gephi shows an attribute's key, so that is its name wherever the name is a plain word that no
   * other key can be.
   */
  private static String xmlKey(VertexAttribute attribute, int index) {
    return attribute.name().matches("(?!(?i:weight|label|id)$)[A-Za-z]+")
        ? attribute.name()
        : "a" + index;
  }

  /** The name of a type, which is the same in GraphML and GEXF. */
  private static String xmlType(VertexAttribute attribute) {
    return switch (attribute.type()) {
      case TEXT -> "string";
      case INTEGER -> "long";
      case DECIMAL -> "double";
      case BOOLEAN -> "boolean";
    };
  }

  private static String xmlText(String name, FormatLosses losses) {
    if (NOT_XML.matcher(name).find()) {
      throw losses.unsupported(
          "control character, as in " + MessageText.quote(name), "change that text");
    }
    return CharacterEntities.escape(name, "\"&<>");
  }
}
