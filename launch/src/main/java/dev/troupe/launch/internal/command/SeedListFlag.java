package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.io.internal.SideFile;
import dev.troupe.launch.internal.Session;
import java.io.IOException;
import java.util.Optional;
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

  Optional<int[]> read(Session session, Graph graph) throws IOException {
    return file == null
        ? Optional.empty()
        : Optional.of(SideFile.vertices(session.open(file), graph));
  }
}
