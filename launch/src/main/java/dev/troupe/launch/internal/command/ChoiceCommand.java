package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.job.SetChoice;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.BetaFlag;
import dev.troupe.launch.internal.flag.CasesFlag;
import dev.troupe.launch.internal.flag.ChoiceFlags;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.StrengthsFlag;
import dev.troupe.launch.internal.output.Estimates;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.spread.ChosenSet;
import dev.troupe.spread.Estimate;
import java.io.IOException;
import picocli.CommandLine.Mixin;

/** A command that chooses a set of vertices by simulated outbreaks, and prints it. */
abstract class ChoiceCommand extends GraphCommand {
  @Mixin private ChoiceFlags choice = new ChoiceFlags();
  @Mixin private BetaFlag beta = new BetaFlag();
  @Mixin private StrengthsFlag strengths = new StrengthsFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  /** Chooses seeds, or else vertices to make immune against these cases. */
  final int choose(CommandRun commandRun, boolean choosesSeeds, CasesFlag casesFlag)
      throws IOException {
    require(choice.hasBudget(), "say how many vertices to choose with --budget");
    choice.declare(commandRun);
    casesFlag.declare(commandRun);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph = readFlags.input(commandRun, file).load(strengths.readOptions());
    int[] cases = casesFlag.read(commandRun, graph);
    int[] candidates = choice.candidates(commandRun, graph, cases);
    int budget = choice.budget(candidates.length, 0);

    Spread spread =
        beta.applyTo(Spread.of(graph)).weighted(strengths.isWeighted()).seed(runFlags.seed());
    SetChoice job =
        (choosesSeeds ? spread.seeds(budget) : spread.immunize(budget)).among(candidates);
    ChosenSet set = jobRunner.runTrials(cases.length == 0 ? job : job.cases(cases));

    ResultWriter writer = destination.newWriter("vertex", "outbreak", "margin");
    int[] vertices = set.vertices();
    for (int i = 0; i < budget; i++) {
      Estimate outbreak = set.outbreak(i + 1);
      writer.vertex(graph, vertices[i]).number(outbreak.mean()).number(outbreak.margin()).endRow();
    }
    writer.finish();
    commandRun.addToSummary(
        "chosen among "
            + MessageText.vertices(candidates.length)
            + " at "
            + BetaFlag.describe(commandRun, spread)
            + ", in "
            + commandRun.stats().lastTrial());
    Estimates.summarise(commandRun, set, choosesSeeds, strengths.isWeighted());
    return ExitStatus.DONE;
  }
}
