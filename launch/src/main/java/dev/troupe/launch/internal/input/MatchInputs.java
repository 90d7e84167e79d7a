package dev.troupe.launch.internal.input;

import dev.troupe.graph.Graph;
import dev.troupe.internal.InputChecks;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.GraphLoader;
import dev.troupe.io.internal.GraphSummary;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.StatedDirection;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Loads the graphs for {@code iso} and {@code match}. If only some of the files state whether they
 * are directed, the others are read the same way.
 */
public final class MatchInputs {
  private MatchInputs() {}

  /**
   * Loads the files, of which the last is the target. With {@code wholePatterns}, {@code
   * --largest-component} applies only to the target.
   */
  public static List<Graph> load(
      CommandRun commandRun, ReadFlags readFlags, List<String> files, boolean wholePatterns)
      throws IOException {
    files.forEach(commandRun::declareInput);
    long began = System.nanoTime();
    ReadOptionValues options =
        readFlags.applyTo(ReadOptionValues.defaults().weights(Weights.IGNORE));
    List<GraphLoader> loaders = new ArrayList<>();
    Map<Boolean, String> fileByDirection = new HashMap<>();
    for (String file : files) {
      boolean isPattern = loaders.size() + 1 < files.size();
      GraphLoader loader =
          GraphLoader.parse(
              commandRun.open(file),
              isPattern && wholePatterns ? options.largestComponent(false) : options);
      loader
          .statedDirection()
          .ifPresent(direction -> fileByDirection.putIfAbsent(direction.directed(), file));
      loaders.add(loader);
    }
    InputChecks.require(
        fileByDirection.size() < 2 || options.directed().isPresent(),
        fileByDirection.get(true)
            + " is directed and "
            + fileByDirection.get(false)
            + " is not; settle it with --directed or --undirected");
    Optional<StatedDirection> sharedDirection =
        fileByDirection.entrySet().stream()
            .map(entry -> new StatedDirection(entry.getKey(), "like " + entry.getValue()))
            .findAny();
    List<Graph> graphs = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      LoadedGraph loaded = loaders.get(i).finish(sharedDirection);
      graphs.add(loaded.graph());
      // With many patterns, keep the summary short: list a pattern only if it has a warning, or a
      // note other than which columns were read.
      if (files.size() <= 3
          || i + 1 == files.size()
          || loaded.notes().size() > (loaded.format() == GraphFormat.EDGELIST ? 1 : 0)
          || !loaded.warnings().isEmpty()) {
        Summaries.graph(commandRun, files.get(i), GraphSummary.of(loaded));
      }
    }
    commandRun.stats().loadedSince(began);
    return graphs;
  }
}
