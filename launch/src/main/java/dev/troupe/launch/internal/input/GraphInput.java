package dev.troupe.launch.internal.input;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Merge;
import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.StoredGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.GraphLoader;
import dev.troupe.io.internal.GraphSummary;
import dev.troupe.io.internal.ParsedGraph;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.StatedDirection;
import dev.troupe.io.internal.binary.DiskGraph;
import dev.troupe.io.internal.binary.FileKind;
import dev.troupe.io.internal.binary.TgraphReader;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.job.Job;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.held.FileSnapshot;
import dev.troupe.launch.internal.held.HeldGraph;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads a command's graph file, and adds a description of the graph to the command's summary. */
public record GraphInput(CommandRun commandRun, String file, ReadFlags flags) {
  public static final ReadOptionValues WITHOUT_WEIGHTS =
      ReadOptionValues.defaults().weights(Weights.IGNORE);

  /** Loads a graph without its weights. */
  public Graph load() throws IOException {
    return load(WITHOUT_WEIGHTS);
  }

  /** Loads a graph with the command's default options. The user's flags override them. */
  public Graph load(ReadOptionValues defaults) throws IOException {
    return loadWithDiagnostics(defaults).graph();
  }

  public LoadedGraph loadWithDiagnostics(ReadOptionValues defaults) throws IOException {
    long began = System.nanoTime();
    return finish(parse(options(defaults)), began);
  }

  /**
   * The command's default options, as a held graph's own flags and then the command's change them.
   */
  public ReadOptionValues options(ReadOptionValues defaults) {
    return flags.applyTo(ownOptions(defaults), commandRun);
  }

  /** Like {@link #options}, without those of the command's flags that are only for a target. */
  ReadOptionValues patternOptions(ReadOptionValues defaults) {
    return options(defaults).forPattern(ownOptions(defaults));
  }

  private ReadOptionValues ownOptions(ReadOptionValues defaults) {
    return held().map(graph -> graph.options(defaults)).orElse(defaults);
  }

  public Optional<HeldGraph> held() {
    return commandRun.held(file, HeldGraph.class);
  }

  /** Reads the file, or takes the graph that is held under its name. */
  public ParsedGraph parse(ReadOptionValues options) throws IOException {
    commandRun.declareInput(file);
    return held().isPresent()
        ? held().get().parse(options, commandRun.beginReading())
        : GraphLoader.parse(commandRun.open(file), options);
  }

  /** Loads a file that has been open since {@code began}, by {@link System#nanoTime}. */
  public LoadedGraph load(UnpackedInput input, ReadOptionValues defaults, long began)
      throws IOException {
    return finish(GraphLoader.parse(input, options(defaults)), began);
  }

  private LoadedGraph finish(ParsedGraph parsed, long began) {
    LoadedGraph loaded = parsed.finish();
    commandRun.stats().loadedSince(began);
    Summaries.graph(commandRun, file, GraphSummary.of(loaded));
    commandRun.shownAttributes().requireIn(List.of(loaded.graph()));
    return loaded;
  }

  /**
   * Loads a graph for a job that can also read it from disk, unless {@link #openIfTooLarge} leaves
   * it there.
   */
  public GraphSource loadIfItFits(ReadOptionValues defaults, Function<GraphSource, Job<?>> job)
      throws IOException {
    Optional<StoredGraph> stored = openIfTooLarge(defaults, job.andThen(List::of));
    return stored.isPresent() ? stored.get() : load(defaults);
  }

  /**
   * Like {@link #open}, but only if the {@link LoadingRule} leaves the graph on disk for one of the
   * jobs that are to run on it. It says so.
   */
  public Optional<StoredGraph> openIfTooLarge(
      ReadOptionValues defaults, Function<GraphSource, List<Job<?>>> jobs) throws IOException {
    if (!isTgraphFile() || TgraphReader.surelyFitsInHeap(openFile())) {
      return Optional.empty();
    }
    Optional<StoredGraph> stored =
        open(
            defaults,
            graph ->
                !jobs.apply(graph).stream()
                    .allMatch(job -> LoadingRule.loads(graph, job, Heap.maxBytes())));
    stored.ifPresent(
        graph ->
            commandRun.addToSummary(
                "  the edges stay on disk and are read a range at a time, because their %s do not fit beside the job in a heap of %s"
                    .formatted(
                        MessageText.megabytes(((DiskGraph) graph).loadedBytes()),
                        MessageText.megabytes(Heap.maxBytes()))));
    return stored;
  }

  /**
   * Opens a {@code .tgraph} file and leaves its edges on disk. It gives nothing for any other
   * input, or if a flag changes the graph.
   */
  public Optional<StoredGraph> open(ReadOptionValues defaults) throws IOException {
    return open(defaults, graph -> true);
  }

  private Optional<StoredGraph> open(ReadOptionValues defaults, Predicate<DiskGraph> staysOnDisk)
      throws IOException {
    ReadOptionValues options = options(defaults);
    if (!isTgraphFile() || !leavesStoredGraphAsItIs(options)) {
      return Optional.empty();
    }
    long began = System.nanoTime();
    Diagnostics diagnostics = new Diagnostics(options);
    DiskGraph graph = TgraphReader.open(openFile(), options, diagnostics);
    StatedDirection direction = diagnostics.direction(options);
    if (direction.directed() != graph.isDirected() || !staysOnDisk.test(graph)) {
      graph.close();
      return Optional.empty();
    }
    commandRun.closeAtEnd(graph);
    commandRun.stats().loadedSince(began);
    Summaries.graph(
        commandRun,
        file,
        new GraphSummary(
            graph.vertexCount(),
            graph.edgeCount(),
            direction,
            diagnostics.notes(),
            diagnostics.warnings()));
    commandRun.shownAttributes().requireIn(List.of(graph));
    return Optional.of(graph);
  }

  /**
   * Whether no option cuts a {@code .tgraph} down, or is one that loading would refuse or warn of.
   */
  private static boolean leavesStoredGraphAsItIs(ReadOptionValues options) {
    return !options.largestComponent()
        && !options.bipartite()
        && options.merge() != Merge.COUNT
        && options.sourceColumn().isEmpty()
        && options.targetColumn().isEmpty()
        && options.sheet().isEmpty();
  }

  /** Standard input and pipes can be read only once, so they are always loaded. */
  private boolean isTgraphFile() throws IOException {
    if (held().isPresent()) {
      return held().get().snapshot().filter(FileSnapshot::isTgraph).isPresent();
    } else if (file.equals("-") || !Files.isRegularFile(Path.of(file))) {
      return false;
    }
    try (UnpackedInput input = commandRun.open(file)) {
      return FileKind.GRAPH.isClaimedBy(input.head());
    }
  }

  private UnpackedInput openFile() throws IOException {
    commandRun.declareInput(file);
    Optional<FileSnapshot> snapshot = held().flatMap(HeldGraph::snapshot);
    return snapshot.isPresent()
        ? snapshot.get().open(commandRun.beginReading())
        : commandRun.open(file);
  }
}
