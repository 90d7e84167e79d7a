package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.internal.Rng;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Writes random graphs with odd names and attributes in every format that holds names, and reads
 * them back.
 */
class OddNamesTest {
  private static final int GRAPHS = Integer.getInteger("names.count", 60);

  private static final List<String> WORDS =
      List.of(
          "oak",
          "OAK",
          "oak.",
          "NA",
          "null",
          "1",
          "1.0",
          "007",
          "7",
          "-3",
          "4611686018427387905",
          "1e3",
          "1.23E+11",
          "2026-03-01",
          "12:30",
          "source",
          "target",
          "Directed",
          "true",
          "interacts",
          "->",
          "x",
          "Forlì",
          "Zoe\u0308",
          "Zo\u00EB",
          "上海",
          "𠮷田",
          "_x0041_",
          "&amp;",
          "&#10;");

  private static final String SIGNS = ",;|\t \"'\\#%=@{}[]()<>:*\u00A0";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tgraph", "txt", "csv", "tsv", "xlsx", "parquet", "adjlist", "sif", "graphml", "gexf",
        "gml", "json", "net"
      })
  void everyNameAndAttributeComesBackWithoutAWarning(String extension) throws IOException {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = draw(new Random(Rng.mix(seed)), extension);
      Path file = folder.resolve("g." + extension);
      String losses = Graphs.write(graph, file).toString();

      LoadedGraph back = Graphs.load(file, ReadOptions.defaults());

      assertThat(TestGraphs.edges(back.graph()))
          .as("seed %d", seed)
          .isEqualTo(TestGraphs.edges(graph));
      assertThat(back.warnings()).as("seed %d", seed).isEmpty();
      assertThat(back.graph().attributes().isEmpty())
          .as("seed %d", seed)
          .isEqualTo(losses.contains("no vertex attributes"));
      for (VertexAttribute attribute : back.graph().attributes()) {
        assertThat(AttributesTest.values(back.graph(), attribute.name()))
            .as("seed %d", seed)
            .isEqualTo(AttributesTest.values(graph, "note"));
      }
    }
  }

  private static Graph draw(Random random, String extension) {
    boolean isPlain = extension.matches("adjlist|sif");
    boolean isWeighted = !isPlain && random.nextBoolean();
    List<String> names =
        Stream.generate(() -> name(random, !extension.matches("txt|adjlist")))
            .limit(random.nextInt(2, 12))
            .toList();
    GraphBuilder builder = !isPlain && random.nextBoolean() ? Graph.directed() : Graph.undirected();
    for (int edges = random.nextInt(1, 20); edges > 0; edges--) {
      String source = names.get(random.nextInt(names.size()));
      String target = names.get(random.nextInt(names.size()));
      if (isWeighted) {
        builder.edge(source, target, random.nextInt(2, 9) / 2.0);
      } else {
        builder.edge(source, target);
      }
    }
    Graph graph = builder.build();
    List<String> notes =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> v % 3 == 1 ? "" : name(random, true))
            .toList();
    return graph.withAttribute("note", notes::get);
  }

  private static String name(Random random, boolean mayBreakLines) {
    String signs = SIGNS + (mayBreakLines ? "\n" : "");
    return IntStream.range(0, random.nextBoolean() ? 1 : random.nextInt(2, 5))
        .mapToObj(
            piece ->
                random.nextInt(3) == 0
                    ? Character.toString(signs.charAt(random.nextInt(signs.length())))
                    : WORDS.get(random.nextInt(WORDS.size())))
        .collect(Collectors.joining());
  }
}
