package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.testing.TestGraphs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        .contains("\"May\" and \"June\"", "--sheet");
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
    assertThatThrownBy(() -> load(ReadOptions.defaults(), "Links: /from,to//a,b/c"))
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
