package dev.troupe.io.internal.workbook;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.stream.ArchiveMember;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.XmlCursor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Validates a workbook before fastexcel reads it. It checks what that library does not: the
 * checksums, the lengths of values, and the numbers from which it sizes its lists.
 */
final class WorkbookCheck {
  private static final Pattern READ_PART =
      Pattern.compile("(?i)\\[Content_Types]\\.xml|xl/(_rels/|worksheets/)?[^/]+\\.(xml|rels)");
  private static final Pattern CELL_ADDRESS = Pattern.compile("([A-Z]{1,3}\\d{1,7})?");
  private static final Pattern INDEX = Pattern.compile("\\d{0,9}");

  private long sharedStrings;
  private long greatestIndex = -1;

  private WorkbookCheck() {}

  /** Checks the workbook, and returns whether it has styles. Those show which numbers are dates. */
  static boolean run(Path file, String name) throws IOException {
    WorkbookCheck check = new WorkbookCheck();
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i)xl/workbook\\d*\\.xml"))) {
        throw new BadInputException(
            name + ": this is no .xlsx workbook; save the sheet as .xlsx or CSV");
      }
      for (ZipArchiveEntry part : parts) {
        if (READ_PART.matcher(part.getName()).matches()) {
          ArchiveMember.requireReadable(part);
          check.read(zip, part, name);
        }
      }
      if (check.greatestIndex >= check.sharedStrings) {
        throw new IOException("a cell refers to a text that is missing");
      }
      return zip.getEntry("xl/styles.xml") != null;
    }
  }

  private void read(ZipFile zip, ZipArchiveEntry part, String name) throws IOException {
    try (CheckedInputStream content =
        new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
      XmlCursor.read(
          UnpackedInput.of(content, name + ": " + MessageText.printable(part.getName())).asText(),
          xml -> {
            xml.children(element -> visit(xml, element));
            return true;
          });
      if (content.getChecksum().getValue() != part.getCrc()) {
        throw new IOException("a checksum is wrong");
      }
    }
  }

  private void visit(XmlCursor xml, String element) throws XMLStreamException {
    sharedStrings += element.equals("si") ? 1 : 0;
    if (element.equals("t")) {
      xml.text();
    } else if (!element.equals("c")) {
      xml.children(child -> visit(xml, child));
    } else if (!CELL_ADDRESS.matcher(xml.attribute("r")).matches()) {
      throw xml.error(MessageText.quote(xml.attribute("r")) + " is not the address of a cell");
    } else {
      boolean shared = xml.attribute("t").equals("s");
      xml.children(child -> visitInCell(xml, child, shared));
    }
  }

  private void visitInCell(XmlCursor xml, String element, boolean shared)
      throws XMLStreamException {
    if (element.equals("is")) {
      visit(xml, element);
      return;
    }
    String value = xml.text();
    if (shared && element.equals("v") && !value.isEmpty()) {
      greatestIndex =
          Math.max(
              greatestIndex,
              INDEX.matcher(value).matches() ? Long.parseLong(value) : Long.MAX_VALUE);
    }
  }
}
