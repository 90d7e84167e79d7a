package dev.troupe.launch.internal.flag;

import dev.troupe.graph.Vertices;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.input.SideFiles;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --vertices} flag, which restricts scoring to the vertices listed in a file. */
public final class VerticesFlag {
  @Option(
      names = "--vertices",
      paramLabel = "FILE",
      order = 10,
      description = "Score only these vertices, one name per line.")
  private @Nullable String file;

  @Option(
      names = "--vertices-column",
      paramLabel = "NAME",
      order = 10,
      description = "The column of that file that holds the names.")
  private @Nullable String column;

  public boolean isGiven() {
    return file != null;
  }

  public void declare(CommandRun commandRun) {
    list().declare(commandRun, file);
  }

  /**
   * Returns the listed vertices in vertex order and without duplicates, or all vertices if no file
   * was given.
   */
  public int[] read(CommandRun commandRun, Vertices graph) throws IOException {
    return file == null
        ? IntStream.range(0, graph.vertexCount()).toArray()
        : IntStream.of(list().open(commandRun, file, graph).vertices())
            .sorted()
            .distinct()
            .toArray();
  }

  private SideFiles list() {
    return new SideFiles(SideFileLayout.Kind.VERTEX, "--vertices-column", column);
  }
}
