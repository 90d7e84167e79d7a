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
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads GraphML as Gephi, Cytoscape, yEd, igraph and NetworkX write it. */
public final class GraphMlReader {
  /** A value that stands on lines of its own has blanks around it that are not part of it. */
  private static final Pattern INDENTED = Pattern.compile("(?s)\\n[ \\t]{2}.*\\n[ \\t]*");

  private final XmlCursor xml;
  private final NodeLinkDocument document;
  private final Diagnostics diagnostics;
  private final Map<String, String> attributeOfKey = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();

  /** The keys under which yEd keeps how a node or an edge is drawn. */
  private final Set<String> drawingKeys = new HashSet<>();

  private boolean hasGraph;
  private boolean fromCytoscape;

  private GraphMlReader(XmlCursor xml, NodeLinkDocument document, Diagnostics diagnostics) {
    this.xml = xml;
    this.document = document;
    this.diagnostics = diagnostics;
  }

  public static ParsedEdges read(
      UnpackedInput input, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    NodeLinkDocument document = new NodeLinkDocument(input.name(), options, diagnostics);
    GraphMlReader reader =
        XmlCursor.read(input, xml -> new GraphMlReader(xml, document, diagnostics).readRoot());
    if (!reader.hasGraph) {
      throw input.error("the file holds no <graph>; it is not GraphML");
    }
    if (document.hasArcs()) {
      diagnostics.recordStatedDirection(true, "so");
    }
    // Cytoscape, igraph and yEd generate their ids, so names are looked for in the attributes.
    // Other tools write the user's own names as ids.
    if (reader.fromCytoscape && document.allIdsMatch("\\d+")) {
      return document.finish(List.of("name", "shared name"), true);
    }
    return document.finish(
        document.allIdsMatch("n\\d+(::n\\d+)*") ? List.of("name", "id", "label") : List.of(), true);
  }

  private GraphMlReader readRoot() throws XMLStreamException {
    xml.children(this::readTopLevelElement);
    return this;
  }

  private void readTopLevelElement(String name) throws XMLStreamException {
    switch (name) {
      case "key" -> key();
      case "graph" -> {
        if (hasGraph) {
          throw xml.error("a second graph begins here; give each a file of its own");
        }
        hasGraph = true;
        String edgeDefault = xml.attribute("edgedefault");
        if (!edgeDefault.isEmpty()) {
          diagnostics.recordStatedDirection(
              edgeDefault.equalsIgnoreCase("directed"), MessageText.quote(edgeDefault));
        }
        graph();
      }
      case "graphml" -> xml.children(this::readTopLevelElement);
      default -> xml.skip();
    }
  }

  private void key() throws XMLStreamException {
    String name =
        xml.attribute("attr.name").isEmpty() ? xml.attribute("id") : xml.attribute("attr.name");
    attributeOfKey.put(xml.attribute("id"), name);
    fromCytoscape |= name.equals("SUID") || name.equals("shared name");
    boolean readOfEdges =
        xml.attribute("for").matches("edge|all|")
            && xml.attribute("yfiles.type").isEmpty()
            && document.declareEdgeAttribute(name);
    boolean readOfNodes =
        xml.attribute("for").matches("node|all|") && document.nodeAttributes().isWanted(name);
    if (!xml.attribute("yfiles.type").isEmpty()) {
      drawingKeys.add(xml.attribute("id"));
    } else if (readOfNodes) {
      document.nodeAttributes().declare(name, NodeAttributes.typeNamed(xml.attribute("attr.type")));
    }
    xml.children(
        child -> {
          if ((readOfEdges || readOfNodes) && child.equals("default")) {
            Map<String, String> value = Map.of(name, xml.text());
            edgeDefaults.putAll(readOfEdges ? value : Map.of());
            nodeDefaults.putAll(readOfNodes ? value : Map.of());
          } else {
            xml.skip();
          }
        });
  }

  private void graph() throws XMLStreamException {
    boolean directed = xml.attribute("edgedefault").equalsIgnoreCase("directed");
    xml.children(
        name -> {
          switch (name) {
            case "node" -> node();
            case "edge" -> edge(directed);
            case "hyperedge" ->
                throw xml.error("hyperedges are not supported; replace each with a vertex");
            default -> xml.skip();
          }
        });
  }

  private void node() throws XMLStreamException {
    String id = xml.attribute("id");
    document.node(id, xml.line());
    document.putAttributes(id, nodeDefaults, xml.line());
    xml.children(
        name -> {
          String attribute = attribute().toLowerCase(Locale.ROOT);
          if (name.equals("graph")) {
            diagnostics.note("nested graphs flattened");
            graph();
          } else if (isData(name)
              && (document.nodeAttributes().isWanted(attribute())
                  || attribute.matches("name|shared name|id|label"))) {
            String key = attribute();
            String value = xml.exactText(child -> findYedLabel(id, child));
            document.offerName(id, attribute, value.strip(), xml.line());
            document.putAttributes(
                id,
                Map.of(key, INDENTED.matcher(value).matches() ? value.strip() : value),
                xml.line());
          } else {
            findYedLabel(id, name);
          }
        });
  }

  /**
   * Searches nested elements for a node's label, which yEd stores deep inside its graphics data.
   */
  private void findYedLabel(String id, String element) throws XMLStreamException {
    if (element.equals("NodeLabel")) {
      document.offerName(id, "label", xml.text(), xml.line());
    } else {
      xml.children(child -> findYedLabel(id, child));
    }
  }

  private void edge(boolean directedByDefault) throws XMLStreamException {
    String source = xml.attribute("source");
    String target = xml.attribute("target");
    boolean directed =
        xml.attribute("directed").isEmpty()
            ? directedByDefault
            : xml.attribute("directed").matches("(?i)true|1");
    long line = xml.line();
    Map<String, String> attributes = new HashMap<>(edgeDefaults);
    xml.children(
        name -> {
          if (name.equals("graph")) {
            throw xml.error("a graph within an edge is not supported");
          } else if (isData(name) && document.declareEdgeAttribute(attribute())) {
            attributes.put(attribute(), xml.text());
          } else {
            xml.skip();
          }
        });
    document.edge(source, target, directed, attributes, line);
  }

  /**
   * Whether the element that has just begun, and has this name, holds the value of an attribute.
   */
  private boolean isData(String element) {
    return element.equals("data") && !drawingKeys.contains(xml.attribute("key"));
  }

  /** The attribute whose value is in the element that has just begun. */
  private String attribute() {
    return attributeOfKey.getOrDefault(xml.attribute("key"), xml.attribute("key"));
  }
}
