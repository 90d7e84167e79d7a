package dev.troupe.io.internal.workbook;

import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.text.XmlCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * What the sheets of a workbook have in common: their list, the shared texts and the number
 * formats. Elements are known by their local names, so Strict Open XML is read like the usual kind.
 */
final class OpenWorkbook {
  /** A sheet, and the part of the archive that holds it. */
  record Sheet(String name, String part, boolean isVisible) {}

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final WorkbookArchive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sharedTexts = new ArrayList<>();
  private final Map<String, String> formatCodes = new HashMap<>();
  private final List<NumberFormatCode> formatOfStyle = new ArrayList<>();
  private boolean countsFrom1904;
  private boolean isOurs;

  OpenWorkbook(WorkbookArchive archive) {
    this.archive = archive;
    String main =
        partOfKind(archive.relationshipsOf(""), "officeDocument").orElse("xl/workbook.xml");
    InputChecks.require(
        archive.has(main) && main.matches("(?i).*workbook\\d*\\.xml"),
        archive.name() + ": this is no .xlsx workbook; save the sheet as .xlsx or CSV");
    List<WorkbookArchive.Relationship> related = archive.relationshipsOf(main);
    archive.read(main, (xml, element) -> readMainElement(xml, element, related));
    partOfKind(related, "sharedStrings")
        .ifPresent(part -> archive.read(part, this::readSharedText));
    partOfKind(related, "styles").ifPresent(part -> archive.read(part, this::readStyles));
    if (archive.has("docProps/app.xml")) {
      archive.read(
          "docProps/app.xml",
          (xml, element) ->
              isOurs |=
                  xml.text().equals(WorkbookWriter.APPLICATION) && element.equals("Application"));
    }
  }

  WorkbookArchive archive() {
    return archive;
  }

  List<Sheet> sheets() {
    return sheets;
  }

  /** Whether Troupe was the last program to save the workbook. */
  boolean isOurs() {
    return isOurs;
  }

  boolean countsFrom1904() {
    return countsFrom1904;
  }

  Optional<String> sharedText(String index) {
    return at(sharedTexts, index);
  }

  NumberFormatCode formatOf(String style) {
    return at(formatOfStyle, style.isEmpty() ? "0" : style).orElse(NumberFormatCode.GENERAL);
  }

  /** Reads a text that may be in several runs, and leaves out its phonetic reading. */
  static String richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    xml.children(
        element -> {
          switch (element) {
            case "t" -> text.append(unescape(xml.exactText(child -> xml.skip())));
            case "r" -> text.append(richText(xml));
            default -> xml.skip();
          }
        });
    return text.toString();
  }

  static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  private void readMainElement(
      XmlCursor xml, String element, List<WorkbookArchive.Relationship> related)
      throws XMLStreamException {
    countsFrom1904 |= element.equals("workbookPr") && xml.attribute("date1904").matches("1|true");
    if (element.equals("sheet")) {
      String id = xml.attribute("id");
      String part =
          related.stream()
              .filter(one -> one.id().equals(id))
              .map(WorkbookArchive.Relationship::part)
              .findFirst()
              .orElse("");
      // Excel lists its modules of macros as sheets that have no part.
      if (!id.isEmpty()) {
        sheets.add(
            new Sheet(
                MessageText.printable(xml.attribute("name")),
                part,
                xml.attribute("state").matches("|visible")));
      }
    }
    xml.children(child -> readMainElement(xml, child, related));
  }

  private void readSharedText(XmlCursor xml, String element) throws XMLStreamException {
    if (element.equals("si")) {
      sharedTexts.add(richText(xml));
    } else {
      xml.skip();
    }
  }

  private void readStyles(XmlCursor xml, String list) throws XMLStreamException {
    xml.children(
        element -> {
          String id = xml.attribute("numFmtId");
          if (list.equals("numFmts")) {
            formatCodes.put(id, xml.attribute("formatCode"));
          } else if (list.equals("cellXfs")) {
            formatOfStyle.add(
                NumberFormatCode.of(formatCodes.getOrDefault(id, NumberFormatCode.builtIn(id))));
          }
          xml.skip();
        });
  }

  private Optional<String> partOfKind(List<WorkbookArchive.Relationship> related, String kind) {
    return related.stream()
        .filter(one -> one.kind().equals(kind))
        .map(WorkbookArchive.Relationship::part)
        .filter(archive::has)
        .findFirst();
  }

  private static <T> Optional<T> at(List<T> list, String index) {
    try {
      return Optional.of(list.get(Integer.parseInt(index)));
    } catch (NumberFormatException | IndexOutOfBoundsException missing) {
      return Optional.empty();
    }
  }
}
