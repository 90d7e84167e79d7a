package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes into a named file, and what is never replaced. */
class OutputFilesTest extends CommandTest {
  @BeforeEach
  void writeInputs() throws IOException {
    write("g.csv", "from,to/007,=1+1/=1+1,b");
    write("list.txt", "b");
    Files.createSymbolicLink(folder.resolve("soft.csv"), folder.resolve("g.csv"));
    Files.createLink(folder.resolve("hard.csv"), folder.resolve("g.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exf ~g.csv -o ~g.csv",
        "exf ~g.csv -o ~soft.csv",
        "exf ~soft.csv -o ~hard.csv",
        "info ~g.csv --stats ~./g.csv",
        "index ~g.csv -o ~g.csv",
        "report ~g.csv -o ~g.csv",
        "match ~list.txt ~g.csv -o ~g.csv",
        "convert ~g.csv ~out.csv --stats ~g.csv",
        "exf ~absent.csv --vertices ~list.txt -o ~list.txt",
        "exf ~g.csv -o ~out.csv --stats ~./out.csv"
      })
  void noOutputReplacesAnInputOrAnotherOutput(String line) {
    run(line).failsWith(2, "would replace");

    assertThat(folder.resolve("g.csv")).content().startsWith("from,to");
    assertThat(folder.resolve("list.txt")).hasContent("b");
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void convertMayRewriteItsInput() {
    run("convert ~g.csv ~g.csv").lines();

    assertThat(folder.resolve("g.csv")).content().startsWith("source,target");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "gexf", "net.gz", "xls"})
  void aTableIsNotWrittenUnderTheNameOfAnotherFormat(String extension) {
    run("exf ~g.csv -o ~out." + extension).failsWith(2, "this result is a table");
  }

  @Test
  void theExtensionAsksForJsonOrCompression() throws IOException {
    run("bfs ~g.csv --source b -o ~out.json.gz").lines();

    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(folder.resolve("out.json.gz")))) {
      assertThat(new ObjectMapper().readTree(in).findValuesAsText("vertex"))
          .containsExactly("007", "=1+1", "b");
    }
  }

  @Test
  void inAWorkbookNamesAreTextAndNumbersAreNumbers() throws IOException {
    run("bfs ~g.csv --source b -o ~out.xlsx").lines();

    try (ReadableWorkbook workbook = new ReadableWorkbook(folder.resolve("out.xlsx").toFile())) {
      List<Row> rows = workbook.getFirstSheet().read();
      assertThat(rows)
          .extracting(row -> row.getCellText(0))
          .containsExactly("vertex", "007", "=1+1", "b");
      assertThat(rows).allMatch(row -> row.getCell(0).getType() == CellType.STRING);
      assertThat(rows.get(1).getCell(1).asNumber()).isEqualByComparingTo("2");
    }
  }

  @Test
  void aResultInAWorkbookServesAsASideFile() {
    run("communities ~g.csv -o ~parts.xlsx").lines();

    assertThat(
            run("glr ~g.csv --partition ~parts.xlsx --partition-columns vertex,community").lines())
        .isEqualTo(run("glr ~g.csv").lines());
  }

  @Test
  void aQuietRunKeepsItsWarnings() {
    assertThat(run("info - --quiet", "from,to/a,NA").err())
        .hasLineCount(1)
        .startsWith("warning: <stdin>: \"NA\"");
  }

  @Test
  void aResultInParquetServesAsAListOfVerticesAndAsATableOfThem() {
    run("rank " + HARBOUR + " --by degree,pagerank --top 1 -o ~top.parquet").lines();
    List<String> best = run("rank " + HARBOUR + " --by degree,pagerank --top 1").lines();

    List<String> shown =
        run("exf "
                + HARBOUR
                + " --vertices ~top.parquet --vertex-table ~top.parquet --show degree,pagerank")
            .lines();

    assertThat(shown).hasSize(2);
    assertThat(shown.get(1).replaceFirst(",[^,]*", "")).isEqualTo(best.get(1));
  }

  @Test
  void noOutputMayReplaceAPartOfTheFolderThatIsRead() throws IOException {
    write("part-0.csv", "1,2");

    run("exf ~ -o ~part-0.csv").failsWith(2, "would replace the input");
  }
}
