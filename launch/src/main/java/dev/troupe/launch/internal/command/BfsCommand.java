package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsLevel;
import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Rng;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.JobFailedException;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.SourcesFlag;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code troupe bfs}: runs a breadth-first search, and prints the depth and parent of each reached
 * vertex.
 */
@Command(
    name = "bfs",
    description = "List what a vertex reaches, and in how many hops.",
    footer = "  troupe bfs contacts.csv --source Mill --trace")
public final class BfsCommand extends GraphCommand {
  @Option(
      names = "--source",
      paramLabel = "V",
      order = 1,
      description = "Where to begin; it may repeat. Without it, --trials draws sources at random.")
  private List<String> sourceNames = new ArrayList<>();

  @Mixin private SourcesFlag sourcesFlag = new SourcesFlag();

  @Option(
      names = "--max-depth",
      paramLabel = "D",
      order = 1,
      description = "Go no further than D hops (default: no limit).")
  private int maxDepth = Integer.MAX_VALUE;

  @Option(
      names = "--reverse",
      order = 1,
      description = "Search against the arcs, for what reaches the sources.")
  private boolean reverse;

  @Option(
      names = "--direction",
      paramLabel = "auto|top-down|bottom-up",
      order = 2,
      description = "Which way the steps go (default: auto).")
  private BfsDirection direction = BfsDirection.AUTO;

  @Option(
      names = "--switch-alpha",
      paramLabel = "A",
      order = 3,
      description =
          "Go bottom-up when a growing frontier has over 1/A of the unvisited edges (default: 14).")
  private double alpha = DirectionSwitchRule.ALPHA;

  @Option(
      names = "--switch-beta",
      paramLabel = "B",
      order = 4,
      description =
          "Go back when a shrinking frontier has under 1/B of the vertices (default: 24).")
  private double beta = DirectionSwitchRule.BETA;

  @Option(names = "--verify", order = 5, description = "Check the tree against the edges.")
  private boolean verify;

  @Option(names = "--trace", order = 6, description = "Show each level on standard error.")
  private boolean trace;

  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(
        !sourceNames.isEmpty() || sourcesFlag.isGiven() || runFlags.hasTrials(),
        "name a vertex with --source or a file of them with --sources, or draw some with --trials");
    require(maxDepth >= 0, "--max-depth must be 0 or more");
    sourcesFlag.declare(commandRun);
    require(alpha > 0 && beta > 0, "--switch-alpha and --switch-beta must be above 0");
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    GraphInput input = readFlags.input(commandRun, file);
    // The client of a cluster never reads the edges itself.
    Optional<StoredGraph> stored =
        runFlags.onCluster()
            ? input.open(GraphInput.WITHOUT_WEIGHTS)
            : input.openIfTooLarge(
                GraphInput.WITHOUT_WEIGHTS, onDisk -> List.of(BreadthFirst.from(onDisk, 0)));
    GraphSource graph = stored.isPresent() ? stored.get() : input.load();
    Supplier<int[]> sources = sources(commandRun, graph);
    BfsTree tree =
        jobRunner.runTrials(
            trial ->
                jobRunner.run(
                    BreadthFirst.fromAll(graph, sources.get())
                        .maxDepth(maxDepth)
                        .reversed(reverse)
                        .direction(direction)
                        .switchAt(alpha, beta)),
            found -> check(commandRun, found));
    if (trace) {
      trace(commandRun, tree);
    }
    ResultWriter writer = destination.newWriter("vertex", "depth", "parent");
    int reached = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (tree.depth(v) >= 0) {
        writer.vertex(graph, v).integer(tree.depth(v)).vertex(graph, tree.parent(v)).endRow();
        reached++;
      }
    }
    writer.finish();
    commandRun.stats().put("edges_examined", tree.edgesExamined());
    commandRun.addToSummary(
        describeSources(graph, tree)
            + MessageText.vertices(reached)
            + " within "
            + MessageText.count(tree.levels().size() - 1L, "hop")
            + ", in "
            + commandRun.stats().lastTrial()
            + (verify ? ", verified" : ""));
    return ExitStatus.DONE;
  }

  private Supplier<int[]> sources(CommandRun commandRun, GraphSource graph) throws IOException {
    int[] listed = sourcesFlag.isGiven() ? sourcesFlag.read(commandRun, graph) : new int[0];
    int[] named =
        IntStream.concat(sourceNames.stream().mapToInt(graph::vertex), IntStream.of(listed))
            .toArray();
    if (named.length > 0) {
      return () -> named;
    }
    IntUnaryOperator degree = reverse ? ((RangeReadableGraph) graph)::inDegree : graph::outDegree;
    int[] candidates =
        IntStream.range(0, graph.vertexCount()).filter(v -> degree.applyAsInt(v) > 0).toArray();
    require(candidates.length > 0, "the graph has no edge, so no source can be drawn");
    Rng random = new Rng(runFlags.seed());
    return () -> new int[] {candidates[random.nextInt(candidates.length)]};
  }

  private String describeSources(GraphSource graph, BfsTree tree) {
    long count = tree.sources().count();
    if (count == 1) {
      return MessageText.quote(graph.name(tree.source()))
          + (reverse ? " is reached from " : " reaches ");
    }
    return MessageText.count(count, "source") + (reverse ? " are reached from " : " reach ");
  }

  private void check(CommandRun commandRun, BfsTree tree) {
    if (verify) {
      commandRun.beginPhase("verifying");
      Optional<String> fault = tree.verify();
      if (fault.isPresent()) {
        throw new JobFailedException(
            JobFailedException.Reason.CRASHED, "the tree is wrong: " + fault.get(), null);
      }
    }
  }

  private static void trace(CommandRun commandRun, BfsTree tree) {
    commandRun.printAlways("depth  direction    frontier  edges examined         ms");
    for (BfsLevel level : tree.levels()) {
      commandRun.printAlways(
          String.format(
              Locale.ROOT,
              "%5d  %-9s  %10d  %14d  %9.3f",
              level.depth(),
              level.direction(),
              level.frontier(),
              level.edgesExamined(),
              level.time().toNanos() / 1e6));
    }
  }
}
