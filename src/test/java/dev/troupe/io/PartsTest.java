package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.io.internal.parquet.ParquetTable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests Parquet files, and folders of parts. */
class PartsTest {
  @TempDir Path folder;

  @Test
  void partsAreOneTableWithOrWithoutAHeader() throws IOException {
    write("headed/part-0.csv", "wirt,gast\noak,elm");
    write("headed/part-1.csv", "wirt,gast\n");
    write("headed/part-2.csv", "wirt,gast\r\nelm,ash\r\n");
    write("headed/_SUCCESS", "done");
    write("headed/.part-0.csv.crc", "x");
    write("bare/a.txt", "1 2\n2 3");
    write("bare/b.txt", "3 4\n");

    assertThat(GraphTexts.edges(Graphs.load(folder.resolve("bare"), ReadOptions.defaults())))
        .isEqualTo("1-2 2-3 3-4");
    assertThat(GraphTexts.edges(Graphs.load(folder.resolve("headed"), ReadOptions.defaults())))
        .isEqualTo("ash-elm elm-oak");
  }

  @Test
  void aPartWithAnotherHeaderIsRefusedByName() throws IOException {
    write("part-0.csv", "src,dst\n1,2\n");
    write("part-1.csv", "dst,src\n2,3\n");

    assertThatThrownBy(() -> Graphs.read(folder))
        .hasMessageContainingAll("part-1.csv: ", "\"dst,src\"", "part-0.csv");
  }

  @Test
  void anErrorNamesThePartAndItsOwnLine() throws IOException {
    write("part-0.csv", "src,dst\n1,2\n1,3\n");
    write("part-1.csv", "src,dst\n2,3\n4\n");

    assertThatThrownBy(() -> Graphs.read(folder))
        .hasMessageContaining("part-1.csv:3: an edge needs two vertices");
  }

  @Test
  void aFolderOfOtherFilesIsRefused() throws IOException {
    write("edges.csv", "1,2\n");
    write("notes.md", "about\n");

    assertThatThrownBy(() -> Graphs.read(folder))
        .hasMessageContainingAll("this is a folder", "notes.md");
  }

  @Test
  void parquetPartsMayHoldNullsAndLongIds() throws IOException {
    long id = (1L << 62) + 1;
    writeParquet(
        "part-0.parquet",
        List.of(Optional.empty(), Optional.of(7L), Optional.of(id), Optional.of(-id)));
    writeParquet("part-1.parquet", List.of());
    writeParquet("part-2.parquet", List.of(Optional.of(id), Optional.of(1L)));

    LoadedGraph loaded = Graphs.load(folder, ReadOptions.defaults());

    assertThat(GraphTexts.edges(loaded)).isEqualTo(-id + "-" + id + " 1-" + id);
    assertThat(loaded.graph().find("7")).isPresent();
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void aParquetFileThatIsCutShortIsRefused() throws IOException {
    Path file = folder.resolve("g.parquet");
    Graphs.write(Generators.gnm(100, 300, 1), file);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));

    assertThatThrownBy(() -> Graphs.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut short");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private void writeParquet(String name, List<Optional<Long>> ends) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      ParquetTable table =
          new ParquetTable(
              out,
              Stream.of("src", "dst")
                  .map(heading -> new ParquetTable.Column(heading, ParquetTable.ColumnType.INTEGER))
                  .toList());
      for (int i = 0; i < ends.size(); i += 2) {
        table.add(ends.get(i));
        table.add(ends.get(i + 1));
        table.endRow();
      }
      table.finish();
    }
  }
}
