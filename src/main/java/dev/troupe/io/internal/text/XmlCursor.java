package dev.troupe.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks through an XML document, element by element. No DTD or external entity is loaded, and
 * neither deep nesting nor a long value can exhaust the stack or the heap.
 */
public final class XmlCursor {
  /** Reads the element that has just begun, to its end. */
  @FunctionalInterface
  public interface Handler {
    void element(String name) throws XMLStreamException;
  }

  /** Reads a whole document, whose only child is the root element. */
  @FunctionalInterface
  public interface DocumentReader<T> {
    T read(XmlCursor cursor) throws XMLStreamException;
  }

  private static final Pattern DECLARED_ENCODING =
      Pattern.compile(
          "(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf|iso-8859-1[\"']|(us-)?ascii|windows-1252)([a-z][\\w.-]*)");

  /** The parser holds a whole tag, comment or CDATA section in memory. */
  private static final int LONGEST_TOKEN = 1 << 24;

  private final UnpackedInput input;
  private final XMLStreamReader xml;
  private long readInToken;
  private long line = 1;
  private int depth;

  private XmlCursor(UnpackedInput input) throws XMLStreamException {
    this.input = input;
    xml = factory().createXMLStreamReader(new TokenLimit(characters(input)));
  }

  /** Gives a reader the cursor at the start of the document, and returns its result. */
  public static <T> T read(UnpackedInput input, DocumentReader<T> reader) throws IOException {
    try {
      return reader.read(new XmlCursor(input));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException failure) {
        throw failure;
      }
      throw input.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "the XML is wrong or cut short: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the text for some of its complaints about a DTD.
      throw input.error("the XML is wrong in its DOCTYPE");
    }
  }

  public void children(Handler handler) throws XMLStreamException {
    content(handler, null);
  }

  public void skip() throws XMLStreamException {
    children(name -> skip());
  }

  /** The element's own text, stripped. */
  public String text() throws XMLStreamException {
    return exactText(name -> skip()).strip();
  }

  /** The element's own text with the blanks around it. Its children go to the handler. */
  public String exactText(Handler children) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    content(children, text);
    return text.toString();
  }

  /** An attribute of the element that has just begun, or an empty text. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  public long line() {
    return line;
  }

  public BadInputException error(String message) {
    return input.error(line, message);
  }

  private void content(Handler handler, @Nullable StringBuilder text) throws XMLStreamException {
    if (++depth > GraphLimits.NESTING) {
      throw error("elements are nested more than " + GraphLimits.NESTING + " deep");
    }
    for (int event = next();
        event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.END_DOCUMENT;
        event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        handler.element(xml.getLocalName());
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw error("entities of a DTD are not read; write the text itself");
      } else if (text != null
          && xml.isCharacters()
          && text.append(xml.getText()).length() > LONGEST_TOKEN) {
        throw tooLong();
      }
    }
    depth--;
  }

  private int next() throws XMLStreamException {
    readInToken = 0;
    int event = xml.next();
    line = Math.max(line, xml.getLocation().getLineNumber());
    return event;
  }

  private BadInputException tooLong() {
    return error(
        "a value here is longer than "
            + MessageText.megabytes(LONGEST_TOKEN)
            + "; is a quote or a comment left open?");
  }

  private static Reader characters(UnpackedInput input) {
    Matcher declared = DECLARED_ENCODING.matcher(new String(input.head(), ISO_8859_1));
    return declared.lookingAt()
            && !input.hasNamedEncoding()
            && Charset.isSupported(declared.group(2))
        ? new InputStreamReader(input.stream(), Charset.forName(declared.group(2)))
        : new MixedEncodingReader(input);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD, these limits would only count predefined entities such as &amp;, of which a
    // large file has many.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory;
  }

  /** Throws if the parser reads more than {@code LONGEST_TOKEN} characters for one event. */
  private final class TokenLimit extends FilterReader {
    TokenLimit(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
      int count = in.read(into, from, length);
      readInToken += count;
      if (readInToken > LONGEST_TOKEN) {
        throw tooLong();
      }
      return count;
    }
  }
}
