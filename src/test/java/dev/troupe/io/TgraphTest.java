package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.io.internal.binary.ArcSections;
import dev.troupe.io.internal.binary.TgraphFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the binary {@code .tgraph} format: damage, versions, partial reads and direction flags. */
class TgraphTest {
  @TempDir Path folder;

  @Test
  void everyChangedByteAndEveryCutIsRefused() throws IOException {
    byte[] whole =
        Files.readAllBytes(
            write(Graph.directed().edge("a", "b", 2).edge("b", "b", 1).edge("c", "a", 3).build()));
    Path file = folder.resolve("bad.tgraph");
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x10;
      for (byte[] bad : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(file, bad);

        assertThatThrownBy(
                () -> Graphs.read(file, ReadOptions.defaults().weights(Weights.IGNORE)),
                "byte " + at)
            .isInstanceOf(BadInputException.class)
            .hasMessageStartingWith(file.toString());
      }
    }
  }

  @Test
  void aNewerVersionIsNamed() throws IOException {
    Path file = write(TestGraphs.of("a-b"));
    byte[] bytes = Files.readAllBytes(file);
    bytes[12] = 9;
    Files.write(file, bytes);

    assertThatThrownBy(() -> Graphs.read(file)).hasMessageContainingAll("version 9", "version 3");
  }

  @Test
  void aRangeIsReadAndCheckedWithoutTheRest() throws IOException {
    Graph graph = Generators.gnm(10_000, 200_000, 1);
    Path path = write(graph);
    byte[] bytes = Files.readAllBytes(path);
    bytes[100] ^= 1;
    Files.write(path, bytes);

    try (UnpackedInput input = UnpackedInput.open(path, (done, total) -> {});
        TgraphFile file = TgraphFile.open(input)) {
      assertThat(file.rows(ArcSections.IN, 9000, 9500, false).row(7).toArray())
          .isEqualTo(graph.inNeighbours(9007).toArray());
      assertThatThrownBy(() -> file.rows(ArcSections.OUT, 0, 10, false))
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void flagsOverrideItsDirection() throws IOException {
    assertThat(
            TestGraphs.edges(
                Graphs.read(
                    write(TestGraphs.of("b>a a>b c>a")), ReadOptions.defaults().directed(false))))
        .containsExactly("a-b", "a-c");
    assertThat(
            TestGraphs.edges(
                Graphs.read(write(TestGraphs.of("a-b")), ReadOptions.defaults().directed(true))))
        .containsExactly("a>b", "b>a");
  }

  private Path write(Graph graph) throws IOException {
    Path file = folder.resolve("g.tgraph");
    Graphs.write(graph, file);
    return file;
  }
}
