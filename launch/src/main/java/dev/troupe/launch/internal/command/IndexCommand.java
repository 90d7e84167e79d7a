package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.job.HubLabels;
import dev.troupe.job.JobFailedException;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troupe index}: builds a hub-label index for distance queries, and writes it to a file. */
@Command(
    name = "index",
    description = "Build an index that answers distance questions at once.",
    footer = "  troupe index roads.csv --weighted -o roads.index")
public final class IndexCommand extends BaseCommand {
  private static final String LESS_MEMORY_HINT =
      "; another --order or fewer --max-trees may need less";

  @Parameters(paramLabel = "GRAPH", description = GraphCommand.GRAPH_HELP)
  private String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "INDEX",
      required = true,
      order = 1,
      description = "The file to write.")
  private String indexFile = "";

  @Option(names = "--weighted", order = 2, description = "Add up the weights, not the hops.")
  private boolean weighted;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      order = 3,
      description = "One of ${COMPLETION-CANDIDATES} (default: auto).")
  private HubOrder order = HubOrder.AUTO;

  @Option(
      names = "--bit-parallel",
      paramLabel = "N",
      order = 4,
      description =
          "Bit-parallel roots where they apply, a multiple of 8 (default: 16 to 64, by the size of the graph).")
  private @Nullable Integer bitParallel;

  @Option(
      names = "--trees",
      paramLabel = "N",
      order = 5,
      description = "SamPG: trees to begin with (default: 64, or 32 on a large graph).")
  private @Nullable Integer trees;

  @Option(
      names = "--trees-per-step",
      paramLabel = "N",
      order = 6,
      description =
          "SamPG: trees to add after each hub (default: 32 on a small graph, down to 1 on a large one).")
  private @Nullable Integer treesPerStep;

  @Option(
      names = "--max-trees",
      paramLabel = "N",
      order = 7,
      description = "SamPG: the most trees at once (default: no limit).")
  private @Nullable Integer maxTrees;

  @Option(
      names = "--counters",
      paramLabel = "C",
      order = 8,
      description = "SamPG: counters per vertex (default: 16).")
  private @Nullable Integer counters;

  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    boolean tuned = Stream.of(trees, treesPerStep, maxTrees, counters).anyMatch(Objects::nonNull);
    require(
        !tuned || order == HubOrder.SAMPG || order == HubOrder.AUTO,
        "--trees, --trees-per-step, --max-trees and --counters go with --order sampg");
    OutputStream out = commandRun.create(indexFile);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph =
        readFlags
            .input(commandRun, file)
            .load(ReadOptionValues.defaults().weights(weighted ? Weights.LENGTHS : Weights.IGNORE));
    DistanceIndex index =
        build(
            jobRunner,
            tune(
                HubLabels.of(graph)
                    .order(tuned ? HubOrder.SAMPG : order)
                    .weighted(weighted)
                    .seed(runFlags.seed())));
    commandRun.beginPhase("writing");
    IndexFile.write(index, out);
    commandRun.stats().put("label_entries", index.entryCount());
    if (index.isRounded()) {
      commandRun.addToSummary(Summaries.ROUNDED);
    }
    commandRun.addToSummary(
        MessageText.count(index.entryCount(), "label entry", "label entries")
            + " in "
            + index.order()
            + " order, in "
            + commandRun.stats().lastTrial()
            + "; written to "
            + indexFile);
    return ExitStatus.DONE;
  }

  private HubLabels tune(HubLabels plain) {
    HubLabels job = bitParallel == null ? plain : plain.bitParallelRoots(bitParallel);
    job = trees == null ? job : job.trees(trees);
    job = treesPerStep == null ? job : job.treesPerStep(treesPerStep);
    job = maxTrees == null ? job : job.maxTrees(maxTrees);
    return counters == null ? job : job.counters(counters);
  }

  private static DistanceIndex build(JobRunner jobRunner, HubLabels job) {
    try {
      return jobRunner.runTrials(job);
    } catch (JobFailedException e) {
      throw e.reason() == JobFailedException.Reason.OUT_OF_MEMORY
          ? new JobFailedException(e.reason(), e.getMessage() + LESS_MEMORY_HINT, e)
          : e;
    }
  }
}
