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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;

/**
 * Reads GEXF. Node labels become the vertex names. A dynamic graph is read with every node and edge
 * that it has at any time.
 */
public final class GexfReader {
  /** The declared attributes of the nodes or of the edges. */
  private record Attributes(Map<String, String> titleOfId, Map<String, String> defaults) {}

  private final XmlCursor xml;
  private final NodeLinkDocument document;
  private final Diagnostics diagnostics;
  private final Attributes ofNodes = new Attributes(new HashMap<>(), new HashMap<>());
  private final Attributes ofEdges = new Attributes(new HashMap<>(), new HashMap<>());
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
    String type = xml.attribute("defaultedgetype");
    directedByDefault =
        isDirected(type, false)
            .orElseThrow(
                () ->
                    xml.error(
                        "the edge type "
                            + MessageText.quote(type)
                            + " is not directed, undirected or mutual"));
    diagnostics.recordStatedDirection(directedByDefault, "so");
    if (xml.attribute("mode").equals("dynamic")) {
      diagnostics.note("times ignored");
    }
    xml.children(this::readGraphChild);
  }

  private void readGraphChild(String name) throws XMLStreamException {
    switch (name) {
      case "attributes" -> {
        boolean forEdges = xml.attribute("class").equals("edge");
        xml.children(unused -> declareAttribute(forEdges));
      }
      case "nodes", "edges" -> xml.children(this::readGraphChild);
      case "node" -> node();
      case "edge" -> edge();
      default -> xml.skip();
    }
  }

  private void node() throws XMLStreamException {
    String id = xml.attribute("id");
    long line = xml.line();
    document.node(id, line);
    document.offerName(id, "label", xml.attribute("label"), line);
    Map<String, String> attributes = startAttributes(ofNodes, "label");
    xml.children(
        name -> {
          if (name.equals("nodes") || name.equals("edges")) {
            diagnostics.note("nested graphs flattened");
            readGraphChild(name);
          } else {
            readValues(ofNodes, attributes, document.nodeAttributes()::isWanted);
          }
        });
    document.putAttributes(id, attributes, line);
  }

  /** The defaults, and those of these XML attributes that the element has. */
  private Map<String, String> startAttributes(Attributes declared, String... builtIn) {
    Map<String, String> attributes = new HashMap<>(declared.defaults());
    for (String name : builtIn) {
      if (!xml.attribute(name).isEmpty()) {
        attributes.put(name, xml.attribute(name));
      }
    }
    return attributes;
  }

  private void readValues(Attributes declared, Map<String, String> into, Predicate<String> isRead)
      throws XMLStreamException {
    Set<String> given = new HashSet<>();
    xml.children(
        value -> {
          if (value.equals("attvalue")) {
            String id = xml.attribute("for").isEmpty() ? xml.attribute("id") : xml.attribute("for");
            String name = declared.titleOfId().getOrDefault(id, id);
            if (given.add(name)) {
              into.put(name, xml.attribute("value"));
            } else if (isRead.test(name)) {
              diagnostics.note("of values that change with time, the first is kept");
            }
          }
          xml.skip();
        });
  }

  private void declareAttribute(boolean forEdges) throws XMLStreamException {
    String title = xml.attribute("title").isEmpty() ? xml.attribute("id") : xml.attribute("title");
    Attributes declared = forEdges ? ofEdges : ofNodes;
    declared.titleOfId().put(xml.attribute("id"), title);
    boolean isRead =
        forEdges ? document.declareEdgeAttribute(title) : document.nodeAttributes().isWanted(title);
    if (!forEdges) {
      document.nodeAttributes().declare(title, NodeAttributes.typeNamed(xml.attribute("type")));
    }
    xml.children(
        child -> {
          if (isRead && child.equals("default")) {
            declared.defaults().put(title, xml.text());
          } else {
            xml.skip();
          }
        });
  }

  private void edge() throws XMLStreamException {
    String source = xml.attribute("source");
    String target = xml.attribute("target");
    Optional<Boolean> directed = isDirected(xml.attribute("type"), directedByDefault);
    if (directed.isEmpty()) {
      // NetworkX writes an edge's own attribute "type" here.
      diagnostics.note("edges whose type is no direction have that of the graph");
      document.declareEdgeAttribute("type");
    }
    long line = xml.line();
    Map<String, String> attributes = startAttributes(ofEdges, "weight", "label", "kind");
    xml.children(values -> readValues(ofEdges, attributes, document::declareEdgeAttribute));
    document.edge(source, target, directed.orElse(directedByDefault), attributes, line);
  }

  private static Optional<Boolean> isDirected(String type, boolean byDefault) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "" -> Optional.of(byDefault);
      case "directed", "mixed" -> Optional.of(true);
      case "undirected", "mutual" -> Optional.of(false);
      default -> Optional.empty();
    };
  }
}
