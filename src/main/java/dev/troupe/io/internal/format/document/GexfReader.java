package dev.troupe.io.internal.format.document;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.XmlCursor;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/**
 * Reads GEXF. Node labels become the vertex names. A dynamic graph is read with every node and edge
 * that it has at any time.
 */
public final class GexfReader {
  private final XmlCursor xml;
  private final NodeLinkDocument document;
  private final Diagnostics diagnostics;
  private final Map<String, String> edgeAttributeOfId = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private boolean hasGraph;
  private boolean directedByDefault;

  private GexfReader(XmlCursor xml, NodeLinkDocument document, Diagnostics diagnostics) {
    this.xml = xml;
    this.document = document;
    this.diagnostics = diagnostics;
  }

  public static ParsedEdges read(
      UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    NodeLinkDocument document = new NodeLinkDocument(input.name(), options, diagnostics);
    if (!XmlCursor.read(input, xml -> new GexfReader(xml, document, diagnostics).readRoot())) {
      throw input.error("the file holds no <graph> within <gexf>; it is not GEXF");
    }
    if (document.hasArcs()) {
      diagnostics.recordStatedDirection(true, "so");
    } else if (document.hasEdges()) {
      diagnostics.recordStatedDirection(false, "so");
    }
    return document.finish(List.of("label"), true);
  }

  /** Reads the document, and returns whether it holds a graph. */
  private boolean readRoot() throws XMLStreamException {
    xml.children(
        root ->
            xml.children(
                name -> {
                  if (root.equals("gexf") && name.equals("graph")) {
                    graph();
                  } else {
                    xml.skip();
                  }
                }));
    return hasGraph;
  }

  private void graph() throws XMLStreamException {
    if (hasGraph) {
      throw xml.error("a second graph begins here; give each a file of its own");
    }
    hasGraph = true;
    directedByDefault = isDirected(xml.attribute("defaultedgetype"), false);
    diagnostics.recordStatedDirection(directedByDefault, "so");
    if (xml.attribute("mode").equals("dynamic")) {
      diagnostics.note("times ignored");
    }
    xml.children(this::readGraphChild);
  }

  private void readGraphChild(String name) throws XMLStreamException {
    switch (name) {
      case "attributes" -> {
        boolean ofEdges = xml.attribute("class").equals("edge");
        xml.children(ofEdges ? unused -> edgeAttribute() : unused -> xml.skip());
      }
      case "nodes", "edges" -> xml.children(this::readGraphChild);
      case "node" -> {
        document.node(xml.attribute("id"), xml.line());
        document.offerName(xml.attribute("id"), "label", xml.attribute("label"), xml.line());
        xml.children(this::readNodeChild);
      }
      case "edge" -> edge();
      default -> xml.skip();
    }
  }

  private void readNodeChild(String name) throws XMLStreamException {
    if (name.equals("nodes") || name.equals("edges")) {
      diagnostics.note("nested graphs flattened");
      readGraphChild(name);
    } else {
      xml.skip();
    }
  }

  private void edgeAttribute() throws XMLStreamException {
    String title = xml.attribute("title").isEmpty() ? xml.attribute("id") : xml.attribute("title");
    edgeAttributeOfId.put(xml.attribute("id"), title);
    document.declareEdgeAttribute(title);
    xml.children(
        child -> {
          if (child.equals("default")) {
            edgeDefaults.put(title, xml.text());
          } else {
            xml.skip();
          }
        });
  }

  private void edge() throws XMLStreamException {
    String source = xml.attribute("source");
    String target = xml.attribute("target");
    boolean directed = isDirected(xml.attribute("type"), directedByDefault);
    long line = xml.line();
    Map<String, String> attributes = new HashMap<>(edgeDefaults);
    if (!xml.attribute("weight").isEmpty()) {
      attributes.put("weight", xml.attribute("weight"));
    }
    Set<String> given = new HashSet<>();
    xml.children(
        values ->
            xml.children(
                value -> {
                  if (value.equals("attvalue")) {
                    String id =
                        xml.attribute("for").isEmpty() ? xml.attribute("id") : xml.attribute("for");
                    String name = edgeAttributeOfId.getOrDefault(id, id);
                    if (given.add(name)) {
                      attributes.put(name, xml.attribute("value"));
                    } else if (document.declareEdgeAttribute(name)) {
                      diagnostics.note("of weights that change with time, the first is kept");
                    }
                  }
                  xml.skip();
                }));
    document.edge(source, target, directed, attributes, line);
  }

  private boolean isDirected(String type, boolean byDefault) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "" -> byDefault;
      case "directed", "mixed" -> true;
      case "undirected", "mutual" -> false;
      default ->
          throw xml.error(
              "the edge type "
                  + MessageText.quote(type)
                  + " is not directed, undirected or mutual");
    };
  }
}
