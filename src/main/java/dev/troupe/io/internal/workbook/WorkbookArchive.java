package dev.troupe.io.internal.workbook;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.stream.ArchiveMember;
import dev.troupe.io.internal.stream.SeekableFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.XmlCursor;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip archive of a workbook, whose parts are XML documents that refer to each other. */
final class WorkbookArchive implements Closeable {
  /** Reads the element that has just begun, to its end. */
  @FunctionalInterface
  interface ElementReader {
    void read(XmlCursor xml, String element) throws XMLStreamException;
  }

  /**
   * A part's reference to another. Its kind is the last word of its type, such as {@code styles}.
   */
  record Relationship(String id, String kind, String part) {}

  private final String name;
  private final SeekableFile file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  WorkbookArchive(UnpackedInput input) throws IOException {
    name = input.name();
    file = SeekableFile.of(input);
    try {
      zip = ZipFile.builder().setPath(file.path()).get();
    } catch (IOException | RuntimeException e) {
      file.close();
      throw damaged(e);
    }
    Collections.list(zip.getEntries())
        .forEach(part -> parts.put(part.getName().replace('\\', '/'), part));
  }

  String name() {
    return name;
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /**
   * Gives the reader each child of a part's root element, and then verifies the part's checksum.
   */
  void read(String part, ElementReader reader) {
    try (CheckedInputStream content = new CheckedInputStream(open(part), new CRC32())) {
      XmlCursor.read(
          UnpackedInput.of(content, name + ": " + MessageText.printable(part)).asText(),
          xml -> {
            xml.children(root -> xml.children(element -> reader.read(xml, element)));
            return true;
          });
      if (content.getChecksum().getValue() != requireNonNull(parts.get(part)).getCrc()) {
        throw new IOException("a checksum is wrong");
      }
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** Looks for a word whose first letter occurs in it only once, far faster than parsing would. */
  boolean mentions(String part, String word) {
    try (InputStream content = open(part)) {
      byte[] block = new byte[1 << 16];
      int matched = 0;
      for (int count; (count = content.read(block)) > 0; ) {
        for (int at = 0; at < count; at++) {
          matched =
              block[at] == word.charAt(matched) ? matched + 1 : block[at] == word.charAt(0) ? 1 : 0;
          if (matched == word.length()) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** The references of a part, or those of the whole archive for the empty name. */
  List<Relationship> relationshipsOf(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relationship> found = new ArrayList<>();
    if (has(list)) {
      read(
          list,
          (xml, element) -> {
            String target = xml.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : folder + target;
            found.add(
                new Relationship(
                    xml.attribute("Id"),
                    xml.attribute("Type").replaceFirst(".*/", ""),
                    path.replaceAll("[^/]+/\\.\\./|(?<=/)\\./", "")));
            xml.skip();
          });
    }
    return found;
  }

  BadInputException damaged(Exception cause) {
    return new BadInputException(
        name
            + ": "
            + (cause instanceof ArchiveMember.UnsupportedArchiveException
                ? cause.getMessage()
                : "the workbook is damaged or cut short ("
                    + MessageText.printable(String.valueOf(cause.getMessage()))
                    + "); save or copy it again"),
        cause);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      zip.close();
    }
  }

  private InputStream open(String part) throws IOException {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null) {
      throw new IOException("its part " + MessageText.quote(part) + " is missing");
    }
    ArchiveMember.requireReadable(entry);
    return zip.getInputStream(entry);
  }
}
