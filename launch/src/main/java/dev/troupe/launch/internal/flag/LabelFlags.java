package dev.troupe.launch.internal.flag;

import dev.troupe.graph.Graph;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.input.SideFiles;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says how to read the files that give each vertex a label for matching. */
public final class LabelFlags {
  @Option(
      names = "--labels-columns",
      paramLabel = "VERTEX,LABEL",
      order = 9,
      description = "The columns of the label files, by heading or by number from 1.")
  private @Nullable String columns;

  public void declare(CommandRun commandRun, @Nullable String first, @Nullable String second) {
    files().declare(commandRun, first, second);
  }

  /** The graph with the labels of a file, or as it is if there is none. */
  public Graph apply(CommandRun commandRun, Graph graph, @Nullable String file) throws IOException {
    if (file == null) {
      return graph;
    }
    String[] labels = files().open(commandRun, file, graph).groups();
    return graph.withLabels(v -> labels[v]);
  }

  private SideFiles files() {
    return new SideFiles(SideFileLayout.Kind.VERTEX_AND_LABEL, "--labels-columns", columns);
  }
}
