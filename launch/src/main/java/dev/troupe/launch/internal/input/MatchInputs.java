package dev.troupe.launch.internal.input;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.internal.InputChecks;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.GraphSequence;
import dev.troupe.io.internal.GraphSummary;
import dev.troupe.io.internal.LabelColumn;
import dev.troupe.io.internal.ParsedGraph;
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
import java.util.function.Function;

/**
 * Loads the graphs for {@code iso} and {@code match}. If only some of the files state whether they
 * are directed, the others are read the same way.
 */
public final class MatchInputs {
  /**
   * What {@code match} works on.
   *
   * @param graphs the patterns, and then the target unless its file holds several
   */
  public record PatternsAndTargets(List<Graph> graphs, Optional<TargetStream> several) {}

  private final CommandRun commandRun;
  private final ReadFlags flags;
  private final ReadOptionValues defaults;
  private final List<String> files;
  private final List<ParsedGraph> loaders = new ArrayList<>();

  /** For each direction that a flag or a file has settled, the first graph that has it. */
  private final Map<Boolean, String> fileByDirection = new HashMap<>();

  private final long began = System.nanoTime();

  public MatchInputs(
      CommandRun commandRun, ReadFlags flags, ReadOptionValues defaults, List<String> files) {
    this.commandRun = commandRun;
    this.flags = flags;
    this.defaults = defaults.weights(Weights.IGNORE);
    this.files = files;
    files.forEach(commandRun::declareInput);
  }

  /** Loads one graph from each file. */
  public List<Graph> loadEach() throws IOException {
    for (String file : files) {
      GraphInput input = flags.input(commandRun, file);
      parse(input, input.options(defaults));
    }
    return finish(files.size());
  }

  /**
   * The last file holds the target, or several. {@code --largest-component} does not apply to the
   * patterns.
   */
  public PatternsAndTargets loadPatternsAndTargets() throws IOException {
    int last = files.size() - 1;
    for (String file : files.subList(0, last)) {
      GraphInput input = flags.input(commandRun, file);
      parse(input, input.patternOptions(defaults));
    }
    GraphInput target = flags.input(commandRun, files.get(last));
    ReadOptionValues options = target.options(defaults);
    if (target.held().isPresent()) {
      parse(target, options);
      return new PatternsAndTargets(finish(files.size()), Optional.empty());
    }
    GraphSequence targets = GraphSequence.open(commandRun.open(files.get(last)), options);
    commandRun.closeAtEnd(targets);
    add(target.file(), targets.first(), options);
    if (!targets.hasSeveral()) {
      return new PatternsAndTargets(finish(files.size()), Optional.empty());
    }
    return new PatternsAndTargets(
        finish(last),
        Optional.of(
            new TargetStream(
                commandRun,
                files.get(last),
                options,
                targets,
                targets.first().direction(sharedDirection()))));
  }

  private void parse(GraphInput input, ReadOptionValues options) throws IOException {
    add(input.file(), input.parse(options), options);
  }

  private void add(String file, ParsedGraph parsed, ReadOptionValues options) {
    loaders.add(parsed);
    options
        .directed()
        .or(() -> parsed.diagnostics().statedDirection().map(StatedDirection::directed))
        .ifPresent(directed -> fileByDirection.putIfAbsent(directed, file));
  }

  private List<Graph> finish(int count) {
    Optional<StatedDirection> direction = sharedDirection();
    List<Graph> graphs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      LoadedGraph loaded = loaders.get(i).finish(direction);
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
    checkColumn(Diagnostics::vertexLabels);
    checkColumn(Diagnostics::edgeLabels);
    commandRun.shownAttributes().requireIn(graphs);
    commandRun.stats().loadedSince(began);
    return graphs;
  }

  /**
   * A column of labels must be in some file. One that lacks it is read without, and gets a warning
   * unless its format has labels of its own.
   */
  private void checkColumn(Function<Diagnostics, LabelColumn> kind) {
    List<Optional<String>> absences =
        loaders.stream().map(loader -> kind.apply(loader.diagnostics()).absence()).toList();
    if (absences.stream().allMatch(Optional::isPresent)) {
      throw new BadInputException(
          files.get(files.size() - 1) + ": " + absences.get(files.size() - 1).orElseThrow());
    }
    for (int i = 0; i < files.size(); i++) {
      GraphFormat format = loaders.get(i).format();
      if (absences.get(i).isPresent()
          && format != GraphFormat.LABELLED
          && format != GraphFormat.TGRAPH) {
        commandRun.warn(
            files.get(i)
                + ": "
                + absences.get(i).orElseThrow()
                + ", so the file is read without those labels");
      }
    }
  }

  private Optional<StatedDirection> sharedDirection() {
    InputChecks.require(
        fileByDirection.size() < 2,
        fileByDirection.get(true)
            + " is directed and "
            + fileByDirection.get(false)
            + " is not; settle it with --directed or --undirected");
    return fileByDirection.entrySet().stream()
        .map(entry -> new StatedDirection(entry.getKey(), "like " + entry.getValue()))
        .findAny();
  }
}
