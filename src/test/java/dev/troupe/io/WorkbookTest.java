package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.testing.TestGraphs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests reading and writing {@code .xlsx} workbooks. */
class WorkbookTest {
  @Test
  void theSheetThatHoldsEdgesIsRead() throws IOException {
    LoadedGraph loaded =
        load(
            ReadOptions.defaults(),
            "Notes: about this",
            "People: Id,Label/a,Al/b,Bo",
            "Links: from,to,km/a,b,2.5");

    assertThat(GraphTexts.edges(loaded)).isEqualTo("a-b:2.5");
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.notes()).contains("sheet \"Links\" read, and not \"Notes\" and \"People\"");
  }

  @Test
  void ofTwoGraphsTheFirstIsReadWithAWarningUnlessOneIsNamed() throws IOException {
    String[] sheets = {"May: from,to/a,b", "June: from,to/b,c"};

    assertThat(load(ReadOptions.defaults(), sheets).warnings())
        .singleElement()
        .asString()
        .contains("\"May\" and \"June\"", "ReadOptions.sheet");
    assertThat(GraphTexts.edges(load(ReadOptions.defaults().sheet("june"), sheets)))
        .isEqualTo("b-c");
    assertThat(GraphTexts.edges(load(ReadOptions.defaults().sheet("2"), sheets))).isEqualTo("b-c");
    assertThatThrownBy(() -> load(ReadOptions.defaults().sheet("July"), sheets))
        .hasMessageContaining("has \"May\" and \"June\"");
  }

  @Test
  void aMatrixMayStandAnywhereOnItsSheet() throws IOException {
    assertThat(GraphTexts.edges(load(ReadOptions.defaults(), "M: //,,,a,b/,,a,,1/,,b,1,")))
        .isEqualTo("a-b");
  }

  @Test
  void anErrorNamesTheSheetAndItsRow() {
    assertThatThrownBy(() -> load(ReadOptions.defaults(), "Links: /from,to,note//a,b/,,c"))
        .hasMessageStartingWith("w.xlsx[Links]:5:");
  }

  @Test
  void datesAreNoVerticesAndShownZerosAreKept() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("Log");
      for (int row = 0; row < 3; row++) {
        sheet.value(row, 0, LocalDate.of(2026, 3, 1 + row));
        sheet.value(row, 1, 7 + row);
        sheet.value(row, 2, 8 + row);
      }
      sheet.range(0, 0, 2, 0).style().format("dd/mm/yyyy").set();
      sheet.range(0, 1, 2, 2).style().format("000").set();
    }

    assertThat(
            GraphTexts.edges(
                GraphTexts.load("w.xlsx", bytes.toByteArray(), ReadOptions.defaults())))
        .isEqualTo("007-008 008-009 009-010");
  }

  @Test
  void namesComeBackAsTextAndEqualGraphsGiveEqualBytes(@TempDir Path folder) throws IOException {
    GraphBuilder builder = Graph.directed();
    List.of("=1+1", "'=x", "007", "#tag", "_x0041_", "bell\u0007", "a\r\nb", "1e3")
        .forEach(name -> builder.edge(name, "a,\"b\"", 0.1));
    Graphs.write(builder.build(), folder.resolve("a.xlsx"));
    Graphs.write(builder.build(), folder.resolve("b.xlsx"));

    assertThat(TestGraphs.edges(Graphs.read(folder.resolve("a.xlsx"))))
        .isEqualTo(TestGraphs.edges(builder.build()));
    assertThat(folder.resolve("a.xlsx")).hasSameBinaryContentAs(folder.resolve("b.xlsx"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
    00000 => 42 => 00042
    000\\-00 => 1234 => 012-34
    [Red]000;@ => 7 => 007
    #,##0.00\\ _D_M => 2.5 => 2.5
    0.0 "days" => 3 => 3
    [$-411]ggge"年"m"月"d"日" => 46082 => 2026-03-01
    d mmm yyyy h:mm => 46082.5 => 2026-03-01T12:00
    yyyy-mm-dd => 1 => 1900-01-01
    [h]:mm => 1.25 => 30
    mm:ss.0 => 0.0625 => 90
    """)
  void aNumberIsReadAsItsFormatMeansIt(String format, String stored, String read)
      throws IOException {
    String styles =
        "<numFmts><numFmt numFmtId='164' formatCode='"
            + format
            + "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs>";

    Graph graph =
        loadXml("", styles, "<row>" + text("x") + "<c s='1'><v>" + stored + "</v></c></row>", "")
            .graph();

    assertThat(List.of(graph.name(0), graph.name(1))).containsExactlyInAnyOrder("x", read);
  }

  @Test
  void theEpochOf1904AndTheBuiltInEastAsianDatesAreKnown() throws IOException {
    Graph graph =
        loadXml(
                "<workbookPr date1904='1'/>",
                "<cellXfs><xf numFmtId='31'/></cellXfs>",
                "<row><c><v>366</v></c><c t='d'><v>2026-03-02</v></c></row>",
                "")
            .graph();

    assertThat(TestGraphs.edges(graph)).containsExactly("1905-01-01-2026-03-02");
  }

  @Test
  void aCellThatIsMergedDownwardsFillsItsRows() throws IOException {
    String rows =
        "<row>" + text("a") + text("b") + "</row><row><c/>" + text("c") + "<c r='XFD3'/></row>";

    assertThat(
            GraphTexts.edges(
                loadXml("", "", rows, "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>")))
        .isEqualTo("a-b a-c");
  }

  @Test
  void aFormulaWithoutAValueIsRefusedUnlessItsColumnIsOfNoUse() throws IOException {
    String formula = "<c><f>A1</f><v/></c>";

    assertThatThrownBy(() -> loadXml("", "", "<row>" + text("a") + formula + "</row>", ""))
        .hasMessageContaining("w.xlsx[S]:2: cell B2 is a formula without a saved value");
    assertThat(
            GraphTexts.edges(
                loadXml("", "", "<row>" + text("a") + text("b") + formula + "</row>", "")))
        .isEqualTo("a-b");
  }

  @Test
  void idsThatASpreadsheetHasChangedGetAWarning() throws IOException {
    assertThat(
            loadXml("", "", "<row><c><v>1.23456789012346E+17</v></c><c><v>1</v></c></row>", "")
                .warnings())
        .singleElement()
        .asString()
        .contains("rounded");
    assertThat(loadXml("", "", "<row>" + text("001") + "<c><v>1</v></c></row>", "").warnings())
        .singleElement()
        .asString()
        .contains("\"001\" and \"1\"");
    assertThat(
            GraphTexts.edges(
                loadXml("", "", "<row><c><v>1</v></c><c><v>123456789012345678</v></c></row>", "")))
        .isEqualTo("1-123456789012345678");
  }

  @Test
  void aSheetThatWeWriteDeclaresAllItsCells(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.xlsx");
    Graphs.write(TestGraphs.of("a>b b>c"), file);

    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      assertThat(Files.readString(zip.getPath("xl/worksheets/sheet1.xml")))
          .contains("<dimension ref=\"A1:C3\"");
    }
  }

  private static String text(String value) {
    return "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
  }

  /** A workbook in Strict Open XML, whose one sheet has the header from and to above these rows. */
  private static LoadedGraph loadXml(
      String properties, String styles, String rows, String afterRows) throws IOException {
    String types = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
                "<workbook xmlns:r='"
                    + types
                    + "'>"
                    + properties
                    + "<sheets><sheet name='S' r:id='s'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='s' Type='%s/worksheet' Target='/xl/s.xml'/><Relationship Id='t' Type='%<s/styles' Target='styles.xml'/></Relationships>"
                    .formatted(types),
            "xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>",
            "xl/s.xml",
                "<worksheet><sheetData><row>"
                    + text("from")
                    + text("to")
                    + "</row>"
                    + rows
                    + "</sheetData>"
                    + afterRows
                    + "</worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return GraphTexts.load(
        "w.xlsx", bytes.toByteArray(), ReadOptions.defaults().weights(Weights.IGNORE));
  }

  /** Each sheet is its name, a colon and a blank, and its rows with "/" between. */
  private static LoadedGraph load(ReadOptions options, String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      for (String text : sheets) {
        Worksheet sheet = workbook.newWorksheet(text.substring(0, text.indexOf(':')));
        String[] rows = text.substring(text.indexOf(':') + 2).split("/", -1);
        for (int row = 0; row < rows.length; row++) {
          String[] cells = rows[row].split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("[\\d.]+")) {
              sheet.value(row, column, Double.valueOf(cells[column]));
            } else if (!cells[column].isEmpty()) {
              sheet.value(row, column, cells[column]);
            }
          }
        }
      }
    }
    return GraphTexts.load("w.xlsx", bytes.toByteArray(), options);
  }
}
