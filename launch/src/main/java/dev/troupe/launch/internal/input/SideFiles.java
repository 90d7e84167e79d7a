package dev.troupe.launch.internal.input;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Vertices;
import dev.troupe.io.internal.SideFile;
import dev.troupe.io.internal.VertexList;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.frame.FrameList;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens the files that accompany a graph, such as lists of vertices, pairs, labels or communities.
 *
 * @param flag the name of the flag that selects the columns of such a file
 * @param columns the value of that flag; null if it was not given
 */
public record SideFiles(SideFileLayout.Kind kind, String flag, @Nullable String columns) {
  /**
   * Validates the columns flag, and registers the files as inputs so that no output can overwrite
   * them. Call it before any work starts.
   */
  public void declare(CommandRun commandRun, @Nullable String... files) {
    require(
        columns == null || Stream.of(files).anyMatch(Objects::nonNull),
        flag + " names the columns of a file that is not given");
    require(
        columns == null || names().size() == kind.width(),
        flag + " takes two columns with a comma between, by heading or by number from 1");
    for (String file : files) {
      if (file != null) {
        commandRun.declareInput(file);
      }
    }
  }

  public VertexList open(CommandRun commandRun, String file, Vertices graph) throws IOException {
    SideFileLayout.Request request = new SideFileLayout.Request(kind, names(), flag);
    Optional<Frame> table = commandRun.heldFrame(file);
    return table.isPresent()
        ? new FrameList(table.get(), graph, request)
        : new SideFile(
            commandRun.open(file),
            commandRun.encodingOfSideFiles(),
            graph,
            request,
            commandRun::warn);
  }

  /** The vertices that a file lists, in its order. It must list at least one. */
  public int[] someVertices(CommandRun commandRun, String file, Vertices graph) throws IOException {
    int[] vertices = open(commandRun, file, graph).vertices();
    require(
        vertices.length > 0,
        CommandRun.nameOfInput(file)
            + (commandRun.heldFrame(file).isPresent()
                ? ": it lists no vertex; give at least one"
                : ": the file lists no vertex; give it a name per line"));
    return vertices;
  }

  private List<String> names() {
    return columns == null ? List.of() : List.of(columns.split(",", kind.width()));
  }
}
