package dev.troupe.launch.internal.flag;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Vertices;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.input.SideFiles;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a file of sources. */
public final class SourcesFlag {
  @Option(
      names = "--sources",
      paramLabel = "FILE",
      order = 1,
      description = "Where to begin, a name per line; - for standard input.")
  private @Nullable String file;

  @Option(
      names = "--sources-column",
      paramLabel = "NAME",
      order = 1,
      description = "The column of that file, by heading or by number from 1.")
  private @Nullable String column;

  public boolean isGiven() {
    return file != null;
  }

  public void declare(CommandRun commandRun) {
    files().declare(commandRun, file);
  }

  public int[] read(CommandRun commandRun, Vertices graph) throws IOException {
    return files().someVertices(commandRun, requireNonNull(file), graph);
  }

  private SideFiles files() {
    return new SideFiles(SideFileLayout.Kind.VERTEX, "--sources-column", column);
  }
}
