package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.internal.MessageText;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.VerticesFlag;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.spread.internal.SirSimulation;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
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
      names = "--beta",
      paramLabel = "P",
      order = 1,
      description =
          "The chance of infection along an edge (default: 1.5 times the epidemic threshold).")
  private @Nullable Double beta;

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 2,
      description = "Outbreaks from each vertex (default: ${DEFAULT-VALUE}).")
  private int runs = SirSimulation.RUNS;

  @Mixin private VerticesFlag seeds = new VerticesFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    seeds.declare(commandRun);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph = readFlags.input(commandRun, file).load();
    Spread usual = Spread.of(graph).runs(runs).seed(runFlags.seed());
    Spread all = beta == null ? usual : usual.beta(beta);
    int[] chosen = seeds.read(commandRun, graph);
    Spread job = all.only(chosen);
    Scores outbreaks = jobRunner.runTrials(job);
    ResultWriter writer = destination.newWriter("vertex", "outbreak");
    for (int v : chosen) {
      writer.vertex(graph, v).number(outbreaks.of(v)).endRow();
    }
    writer.finish();
    commandRun.stats().put("beta", job.beta());
    commandRun.addToSummary(
        MessageText.count(runs, "run")
            + " at beta "
            + new BigDecimal(job.beta(), new MathContext(4))
            + ", in "
            + commandRun.stats().lastTrial());
    return ExitStatus.DONE;
  }
}
