package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;
import static java.util.Objects.requireNonNull;

import dev.troupe.distance.internal.index.HubLabelIndex;
import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.graph.Vertices;
import dev.troupe.internal.MessageText;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.VertexList;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.distance.DistanceSource;
import dev.troupe.launch.internal.distance.GraphDistances;
import dev.troupe.launch.internal.distance.IndexDistances;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.TableFlags;
import dev.troupe.launch.internal.held.HeldInput;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.input.SideFiles;
import dev.troupe.launch.internal.output.DistanceRows;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troupe distance}: distances and shortest paths, from an index or by searching a graph. */
@Command(
    name = "distance",
    description = "Give distances and shortest paths, from an index or a graph.",
    footer = {
      "  troupe distance roads.index Quay Mill --path",
      "  troupe distance roads.csv --weighted --sources homes.txt --nearest 3"
    })
public final class DistanceCommand extends BaseCommand {
  /** For a single pair, a larger index is mapped, which is quicker than loading it. */
  private static final long MOST_BYTES_LOADED_FOR_ONE_PAIR = 16 << 20;

  @Parameters(
      index = "0",
      paramLabel = "INDEX|GRAPH",
      description = "A file that troupe index wrote, or a graph.")
  private String file;

  @Parameters(index = "1", arity = "0..1", paramLabel = "SOURCE", description = "From where.")
  private @Nullable String source;

  @Parameters(index = "2", arity = "0..1", paramLabel = "TARGET", description = "To where.")
  private @Nullable String target;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      order = 0,
      description = "Many pairs, two names per line; - for standard input.")
  private @Nullable String pairs;

  @Option(
      names = "--pairs-columns",
      paramLabel = "SOURCE,TARGET",
      order = 0,
      description = "The columns of that file, by heading or by number from 1.")
  private @Nullable String pairsColumns;

  @Option(names = "--path", order = 4, description = "List the vertices of a shortest path.")
  private boolean path;

  @Option(
      names = "--weighted",
      order = 5,
      description = "For a graph: add up the weights, not the hops.")
  private boolean weighted;

  @Mixin private TableFlags table = new TableFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private RunFlags runFlags = new RunFlags();
  @Mixin private OutputFlags output = new OutputFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(
        Stream.of(target != null, pairs != null, table.isGiven()).filter(given -> given).count()
                == 1
            && (source == null) == (target == null),
        "name two vertices, or a file of them with --pairs, or a file of sources with --sources");
    require(
        !path || !table.isGiven(),
        "--path goes with two vertices or --pairs, and not with --sources");
    table.declare(commandRun);
    pairFiles().declare(commandRun, pairs);
    OutputFlags.Destination destination = output.open(commandRun);

    DistanceSource distances = open(commandRun);
    Vertices names = distances.vertices();
    DistanceRows rows = new DistanceRows(destination, names, path);
    if (table.isGiven()) {
      distances.printTable(
          table.sources(commandRun, names), table.targets(commandRun, names), table, rows);
    } else {
      distances.printPairs(pairs(commandRun, names), path, rows);
    }
    rows.finish();
    commandRun.addToSummary(
        MessageText.count(rows.count(), "distance")
            + (distances.isWeighted() ? " by weight" : " in hops")
            + ", in "
            + commandRun.stats().lastTrial()
            + (rows.isRounded() ? "; " + Summaries.ROUNDED : ""));
    return ExitStatus.DONE;
  }

  private DistanceSource open(CommandRun commandRun) throws IOException {
    long began = System.nanoTime();
    GraphInput graph = readFlags.input(commandRun, file);
    ReadOptionValues options =
        ReadOptionValues.defaults().weights(weighted ? Weights.LENGTHS : Weights.IGNORE);
    Optional<HeldInput.Index> held = commandRun.held(file, HeldInput.Index.class);
    if (held.isPresent()) {
      commandRun.declareInput(file);
      checkFlagsForIndex(commandRun);
      return ask(commandRun, held.get().index(), began);
    } else if (graph.held().isPresent()) {
      JobRunner jobRunner = runFlags.start(commandRun);
      return new GraphDistances(graph.load(options), weighted, jobRunner);
    }
    UnpackedInput input = commandRun.open(file);
    commandRun.closeAtEnd(input);
    if (IndexFile.isIndex(input.head())) {
      checkFlagsForIndex(commandRun);
      long mostLoaded = target != null ? MOST_BYTES_LOADED_FOR_ONE_PAIR : Long.MAX_VALUE;
      return ask(commandRun, IndexFile.read(input, mostLoaded), began);
    }
    JobRunner jobRunner = runFlags.start(commandRun);
    return new GraphDistances(graph.load(input, options, began).graph(), weighted, jobRunner);
  }

  private void checkFlagsForIndex(CommandRun commandRun) {
    require(
        !runFlags.onCluster(), file + ": an index is asked in this process; leave out --cluster");
    require(
        !readFlags.anyGiven(),
        file
            + ": this is an index, so the flags for reading a graph do not apply; give them when it is built");
    require(
        !commandRun.shownAttributes().areNeeded(),
        file + ": an index holds no attributes; leave out --show, or ask the graph");
  }

  private DistanceSource ask(CommandRun commandRun, HubLabelIndex index, long began) {
    require(
        !weighted || index.isWeighted(),
        file + ": this index counts hops; build it again with --weighted");
    commandRun.stats().loadedSince(began);
    commandRun.stats().put("vertices", index.vertexCount());
    commandRun.stats().put("edges", index.edgeCount());
    commandRun.stats().putIfWritten("label_entries", index::entryCount);
    commandRun.addToSummary(
        file
            + ": "
            + MessageText.vertices(index.vertexCount())
            + ", "
            + (index.isDirected() ? "directed" : "undirected")
            + (index.isMapped() ? ", mapped into memory" : ""));
    return new IndexDistances(index, commandRun.stats(), runFlags.trials());
  }

  private DistanceSource.Pairs pairs(CommandRun commandRun, Vertices names) throws IOException {
    if (pairs == null) {
      int from = names.vertex(requireNonNull(source));
      int to = names.vertex(requireNonNull(target));
      return consumer -> consumer.accept(from, to);
    }
    VertexList list = pairFiles().open(commandRun, pairs, names);
    return consumer -> list.forEachRow(row -> consumer.accept(row.vertex(0), row.vertex(1)));
  }

  private SideFiles pairFiles() {
    return new SideFiles(SideFileLayout.Kind.PAIR, "--pairs-columns", pairsColumns);
  }
}
