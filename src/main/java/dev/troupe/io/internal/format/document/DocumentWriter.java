package dev.troupe.io.internal.format.document;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.format.numbered.NumberedEdgeWriter;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Writes the formats that keep names, direction, weights and vertices without edges. */
public final class DocumentWriter {
  private static final Pattern NOT_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  private DocumentWriter() {}

  public static void graphMl(
      CsrGraph graph, List<VertexAttribute> attributes, TextOutput out, FormatLosses losses)
      throws IOException {
    String[] ids = new String[graph.vertexCount()];
    out.put(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    out.put(
        graph.isWeighted()
            ? "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
            : "");
    for (VertexAttribute attribute : attributes) {
      out.put(
          "  <key id=\"%1$s\" for=\"node\" attr.name=\"%1$s\" attr.type=\"%2$s\"/>\n"
              .formatted(attribute.name(), attribute.type()));
    }
    out.put("  <graph edgedefault=\"")
        .put(graph.isDirected() ? "directed" : "undirected")
        .put("\">\n");
    for (int v = 0; v < ids.length; v++) {
      ids[v] = xmlText(graph.name(v), losses);
      out.put("    <node id=\"").put(ids[v]).put(attributes.isEmpty() ? "\"/>\n" : "\">");
      for (VertexAttribute attribute : attributes) {
        out.put("<data key=\"")
            .put(attribute.name())
            .put("\">")
            .put(attribute.text(v))
            .put("</data>");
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

  public static void gexf(
      CsrGraph graph, List<VertexAttribute> attributes, TextOutput out, FormatLosses losses)
      throws IOException {
    out.put(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
    out.put("  <graph mode=\"static\" defaultedgetype=\"")
        .put(graph.isDirected() ? "directed" : "undirected")
        .put("\">\n");
    out.put(attributes.isEmpty() ? "" : "    <attributes class=\"node\">\n");
    for (VertexAttribute attribute : attributes) {
      out.put(
          "      <attribute id=\"%1$s\" title=\"%1$s\" type=\"%2$s\"/>\n"
              .formatted(attribute.name(), attribute.type()));
    }
    out.put(attributes.isEmpty() ? "" : "    </attributes>\n").put("    <nodes>\n");
    String[] ids = new String[graph.vertexCount()];
    for (int v = 0; v < ids.length; v++) {
      ids[v] = xmlText(graph.name(v), losses);
      out.put("      <node id=\"").put(ids[v]).put("\" label=\"").put(ids[v]);
      out.put(attributes.isEmpty() ? "\"/>\n" : "\"><attvalues>");
      for (VertexAttribute attribute : attributes) {
        out.put("<attvalue for=\"")
            .put(attribute.name())
            .put("\" value=\"")
            .put(attribute.text(v))
            .put("\"/>");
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

  public static void gml(CsrGraph graph, TextOutput out) throws IOException {
    out.put("graph [\n  directed ").natural(graph.isDirected() ? 1 : 0).put('\n');
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.put("  node [ id ")
          .natural(v)
          .put(" label \"")
          .put(CharacterEntities.escape(graph.name(v), "\"&"))
          .put("\" ]\n");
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
          .put(CharacterEntities.escape(name, name.contains(";") ? "\"&" : "\""))
          .put("\"\n");
    }
    out.put(graph.isDirected() ? "*Arcs\n" : "*Edges\n");
    graph.forEachEdge(
        (v, w, weight) -> NumberedEdgeWriter.edge(out, v, w, graph.isWeighted(), weight));
  }

  private static String xmlText(String name, FormatLosses losses) {
    if (NOT_XML.matcher(name).find()) {
      throw losses.unsupported(
          "control character, as in " + MessageText.quote(name), "rename the vertex");
    }
    return CharacterEntities.escape(name, "\"&<>");
  }
}
