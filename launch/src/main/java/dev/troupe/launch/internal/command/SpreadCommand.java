package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.BetaFlag;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.StrengthsFlag;
import dev.troupe.launch.internal.flag.TopFlag;
import dev.troupe.launch.internal.flag.VerticesFlag;
import dev.troupe.launch.internal.input.SideFiles;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.spread.internal.SirSimulation;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code troupe spread}: simulates SIR outbreaks from each chosen vertex, and prints their size.
 */
@Command(
    name = "spread",
    description = "Simulate outbreaks, to see who really spreads most.",
    footer = "  troupe spread contacts.csv --beta 0.2 --runs 5000")
public final class SpreadCommand extends GraphCommand {
  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 2,
      description = "Outbreaks from each vertex (default: ${DEFAULT-VALUE}).")
  private int runs = SirSimulation.RUNS;

  @Option(
      names = "--immune",
      paramLabel = "FILE",
      order = 3,
      description = "These vertices, one name per line, are never infected.")
  private @Nullable String immuneFile;

  @Option(
      names = "--immune-column",
      paramLabel = "NAME",
      order = 3,
      description = "The column of that file that holds the names.")
  private @Nullable String immuneColumn;

  @Mixin private BetaFlag beta = new BetaFlag();
  @Mixin private StrengthsFlag strengths = new StrengthsFlag();
  @Mixin private VerticesFlag seeds = new VerticesFlag();
  @Mixin private TopFlag top = new TopFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    long limit = top.limit();
    seeds.declare(commandRun);
    SideFiles immuneList =
        new SideFiles(SideFileLayout.Kind.VERTEX, "--immune-column", immuneColumn);
    immuneList.declare(commandRun, immuneFile);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph = readFlags.input(commandRun, file).load(strengths.readOptions());
    int[] chosen = seeds.read(commandRun, graph);
    int[] immune =
        immuneFile == null ? new int[0] : immuneList.open(commandRun, immuneFile, graph).vertices();
    Spread job =
        beta.applyTo(Spread.of(graph))
            .weighted(strengths.isWeighted())
            .runs(runs)
            .seed(runFlags.seed())
            .only(chosen)
            .immune(immune);
    Scores outbreaks = jobRunner.runTrials(job);
    int[] scored = IntStream.of(chosen).filter(v -> !Double.isNaN(outbreaks.of(v))).toArray();
    ResultWriter writer = destination.newWriter("vertex", "outbreak");
    for (int v : top.isGiven() ? outbreaks.ranking().limit(limit).toArray() : scored) {
      writer.vertex(graph, v).number(outbreaks.of(v)).endRow();
    }
    writer.finish();
    commandRun.addToSummary(
        MessageText.count(runs, "run")
            + " at "
            + BetaFlag.describe(commandRun, job)
            + (immuneFile == null
                ? ""
                : ", with "
                    + MessageText.vertices(IntStream.of(immune).distinct().count())
                    + " immune")
            + ", in "
            + commandRun.stats().lastTrial());
    IntStream.of(scored)
        .mapToDouble(outbreaks::of)
        .average()
        .ifPresent(
            mean -> {
              commandRun.stats().put("mean_outbreak", mean);
              commandRun.addToSummary(
                  "the mean outbreak is " + MessageText.decimal(Math.rint(100 * mean) / 100));
            });
    return ExitStatus.DONE;
  }
}
