package dev.troupe.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.troupe.graph.internal.Limits;
import dev.troupe.internal.Words;
import dev.troupe.io.internal.Draft;
import dev.troupe.io.internal.Findings;
import dev.troupe.io.internal.Input;
import dev.troupe.io.internal.Reading;
import dev.troupe.io.internal.text.LenientReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads GraphML as Gephi, yEd, igraph and NetworkX write it. No DTD or external entity is loaded.
 */
public final class GraphMlReader {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile(
          "(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf|iso-8859-1[\"']|(us-)?ascii|windows-1252)([a-z][\\w.-]*)");

  private final XMLStreamReader xml;
  private final Document document;
  private final Findings findings;
  private final Map<String, String> attributeOfKey = new HashMap<>();
  private final Set<String> weightKeys = new HashSet<>();
  private String defaultWeight = "";
  private String weight = "";
  private boolean hasGraph;
  private int depth;

  private GraphMlReader(XMLStreamReader xml, Document document, Findings findings) {
    this.xml = xml;
    this.document = document;
    this.findings = findings;
  }

  public static Draft read(Input input, Reading options, Findings findings) throws IOException {
    Document document = new Document(input.name(), options, findings);
    try {
      GraphMlReader reader =
          new GraphMlReader(factory().createXMLStreamReader(characters(input)), document, findings);
      reader.children(reader::top);
      if (!reader.hasGraph) {
        throw input.error("the file holds no <graph>; it is not GraphML");
      }
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException failure) {
        throw failure;
      }
      throw document.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "the XML is wrong or cut short: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the text for some of its complaints about a DTD.
      throw input.error("the XML is wrong in its DOCTYPE");
    }
    if (document.hasArcs()) {
      findings.states(true, "so");
    }
    // igraph and yEd make up the ids n0, n1 and so on; other writers' ids are the user's own.
    return document.finish(
        document.allIdsMatch("n\\d+(::n\\d+)*") ? List.of("name", "id", "label") : List.of(), true);
  }

  @FunctionalInterface
  private interface Handler {
    /** Reads the element that has just begun, to its end. */
    void element(String name) throws XMLStreamException;
  }

  private void top(String name) throws XMLStreamException {
    switch (name) {
      case "key" -> key();
      case "graph" -> {
        if (hasGraph) {
          throw document.error(line(), "a second graph begins here; give each a file of its own");
        }
        hasGraph = true;
        if (!attribute("edgedefault").isEmpty()) {
          findings.states(
              attribute("edgedefault").equalsIgnoreCase("directed"),
              Words.quote(attribute("edgedefault")));
        }
        graph();
      }
      case "graphml" -> children(this::top);
      default -> skip();
    }
  }

  private void key() throws XMLStreamException {
    String id = attribute("id");
    String name = attribute("attr.name").isEmpty() ? id : attribute("attr.name");
    attributeOfKey.put(id, name.toLowerCase(Locale.ROOT));
    // NetworkX has a key for each type of one attribute.
    boolean rival =
        weightKeys.stream().anyMatch(key -> !name.equalsIgnoreCase(attributeOfKey.get(key)));
    boolean isWeight =
        attribute("for").matches("edge|all|")
            && document.isWeight(name)
            && (!rival || name.equalsIgnoreCase("weight"));
    if (isWeight && rival) {
      weightKeys.clear();
      defaultWeight = "";
    }
    if (isWeight) {
      weightKeys.add(id);
    }
    children(
        child -> {
          String text = text();
          defaultWeight = isWeight && child.equals("default") ? text : defaultWeight;
        });
  }

  private void graph() throws XMLStreamException {
    boolean directed = attribute("edgedefault").equalsIgnoreCase("directed");
    children(
        name -> {
          switch (name) {
            case "node" -> node();
            case "edge" -> edge(directed);
            case "hyperedge" ->
                throw document.error(
                    line(), "hyperedges are not supported; replace each with a vertex");
            default -> skip();
          }
        });
  }

  private void node() throws XMLStreamException {
    String id = attribute("id");
    document.node(id, line());
    children(
        name -> {
          String attribute = attributeOfKey.getOrDefault(attribute("key"), attribute("key"));
          if (name.equals("graph")) {
            findings.note("nested graphs flattened");
            graph();
          } else if (name.equals("data") && attribute.matches("name|id|label")) {
            document.offerName(id, attribute, text(), line());
          } else {
            drawing(id);
          }
        });
  }

  /** yEd keeps a node's label deep in its drawing. */
  private void drawing(String id) throws XMLStreamException {
    children(
        name -> {
          if (name.equals("NodeLabel")) {
            document.offerName(id, "label", text(), line());
          } else {
            drawing(id);
          }
        });
  }

  private void edge(boolean directedByDefault) throws XMLStreamException {
    String source = attribute("source");
    String target = attribute("target");
    boolean directed =
        attribute("directed").isEmpty()
            ? directedByDefault
            : attribute("directed").matches("(?i)true|1");
    long line = line();
    weight = defaultWeight;
    children(
        name -> {
          String key = attribute("key");
          if (name.equals("graph")) {
            throw document.error(line(), "a graph within an edge is not supported");
          } else if (weightKeys.contains(key)
              || (!attributeOfKey.containsKey(key) && document.isWeight(key))) {
            weight = text();
          } else {
            skip();
          }
        });
    document.edge(source, target, directed, weight, line);
  }

  private void children(Handler handler) throws XMLStreamException {
    content(handler, null);
  }

  private void skip() throws XMLStreamException {
    children(name -> skip());
  }

  /** The element's own text, stripped. */
  private String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    content(name -> skip(), text);
    return text.toString().strip();
  }

  private void content(Handler handler, @Nullable StringBuilder text) throws XMLStreamException {
    if (++depth > Limits.NESTING) {
      throw document.error(line(), "elements are nested more than " + Limits.NESTING + " deep");
    }
    for (int event = xml.next();
        event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.END_DOCUMENT;
        event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        handler.element(xml.getLocalName());
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw document.error(line(), "entities of a DTD are not read; write the text itself");
      } else if (text != null && xml.isCharacters() && text.length() <= Limits.NAME_BYTES) {
        text.append(xml.getText());
      }
    }
    depth--;
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private long line() {
    return xml.getLocation().getLineNumber();
  }

  private static Reader characters(Input input) {
    Matcher declared = DECLARED_ENCODING.matcher(new String(input.head(), ISO_8859_1));
    return declared.lookingAt() && Charset.isSupported(declared.group(2))
        ? new InputStreamReader(input.stream(), Charset.forName(declared.group(2)))
        : new LenientReader(input);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD these would limit only the likes of &amp;, of which a large file has many.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory;
  }
}
