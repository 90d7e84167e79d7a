package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.io.internal.table.SideLayout;
import dev.troupe.launch.internal.Session;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the files that give each vertex a label for matching. */
final class LabelFlags {
  @Option(
      names = "--labels-columns",
      paramLabel = "VERTEX,LABEL",
      order = 7,
      description = "The columns of the label files, by heading or by number from 1.")
  private @Nullable String columns;

  void declare(Session session, @Nullable String first, @Nullable String second) {
    files().declare(session, first, second);
  }

  /** The graph with the labels of a file, or as it is if there is none. */
  Graph apply(Session session, Graph graph, @Nullable String file) throws IOException {
    if (file == null) {
      return graph;
    }
    String[] labels = files().open(session, file, graph).groups();
    return graph.withLabels(v -> labels[v]);
  }

  private SideFiles files() {
    return new SideFiles(SideLayout.Kind.VERTEX_AND_LABEL, "--labels-columns", columns);
  }
}
