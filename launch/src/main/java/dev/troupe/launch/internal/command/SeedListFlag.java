package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.io.internal.SideFile;
import dev.troupe.launch.internal.Session;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which vertices to score. */
final class SeedListFlag {
  @Option(
      names = "--vertices",
      paramLabel = "FILE",
      order = 10,
      description = "Score only these vertices, one name per line.")
  private @Nullable String file;

  /** In vertex order, each once. */
  int[] read(Session session, Graph graph) throws IOException {
    return file == null
        ? IntStream.range(0, graph.vertexCount()).toArray()
        : IntStream.of(SideFile.vertices(session.open(file), graph)).sorted().distinct().toArray();
  }
}
