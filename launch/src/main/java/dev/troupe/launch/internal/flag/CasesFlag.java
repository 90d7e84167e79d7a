package dev.troupe.launch.internal.flag;

import dev.troupe.graph.Vertices;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.input.SideFiles;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --cases} flag, which lists the vertices at which an outbreak has begun. */
public final class CasesFlag {
  @Option(
      names = "--cases",
      paramLabel = "FILE",
      order = 4,
      description = "The outbreak begins at all these vertices together, one name per line.")
  private @Nullable String file;

  @Option(
      names = "--cases-column",
      paramLabel = "NAME",
      order = 4,
      description = "The column of that file that holds the names.")
  private @Nullable String column;

  public boolean isGiven() {
    return file != null;
  }

  public void declare(CommandRun commandRun) {
    list().declare(commandRun, file);
  }

  /** The cases, each once. There are none only if the flag is not given. */
  public int[] read(CommandRun commandRun, Vertices graph) throws IOException {
    return file == null
        ? new int[0]
        : IntStream.of(list().someVertices(commandRun, file, graph)).distinct().toArray();
  }

  private SideFiles list() {
    return new SideFiles(SideFileLayout.Kind.VERTEX, "--cases-column", column);
  }
}
