package dev.troupe.launch.internal.input;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.GraphLoader;
import dev.troupe.io.internal.GraphSummary;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.binary.DiskGraph;
import dev.troupe.io.internal.binary.PagedFile;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a command's graph file, and adds a description of the graph to the command's summary. */
public record GraphInput(CommandRun commandRun, String file, ReadFlags flags) {
  /** Loads a graph without its weights. */
  public Graph load() throws IOException {
    return load(ReadOptionValues.defaults().weights(Weights.IGNORE));
  }

  /** Loads a graph with the command's default options. The user's flags override them. */
  public Graph load(ReadOptionValues defaults) throws IOException {
    return loadWithDiagnostics(defaults).graph();
  }

  public LoadedGraph loadWithDiagnostics(ReadOptionValues defaults) throws IOException {
    long began = System.nanoTime();
    return load(commandRun.open(file), defaults, began);
  }

  /** Loads a file that has been open since {@code began}, by {@link System#nanoTime}. */
  public LoadedGraph load(UnpackedInput input, ReadOptionValues defaults, long began)
      throws IOException {
    LoadedGraph loaded = GraphLoader.parse(input, flags.applyTo(defaults)).finish();
    commandRun.stats().loadedSince(began);
    Summaries.graph(commandRun, file, GraphSummary.of(loaded));
    return loaded;
  }

  /**
   * Opens a {@code .tgraph} file and leaves its edges on disk. Any other input is loaded into
   * memory, as is a graph that a flag asks to change.
   */
  public GraphSource open() throws IOException {
    ReadOptionValues options = flags.applyTo(ReadOptionValues.defaults());
    if (file.equals("-") || options.largestComponent() || !Files.isRegularFile(Path.of(file))) {
      return load();
    }
    long began = System.nanoTime();
    try (UnpackedInput input = commandRun.open(file)) {
      if (PagedFile.isPaged(input.head())) {
        DiskGraph graph = DiskGraph.open(input);
        if (options.directed().orElse(graph.isDirected()) == graph.isDirected()) {
          commandRun.stats().loadedSince(began);
          commandRun.closeAtEnd(graph);
          Summaries.graph(
              commandRun,
              file,
              GraphSummary.of(
                  graph,
                  "the file says so",
                  graph.hasWeights() ? List.of("weights ignored") : List.of()));
          return graph;
        }
        graph.close();
      }
    }
    return load();
  }
}
