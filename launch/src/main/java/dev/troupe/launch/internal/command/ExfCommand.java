package dev.troupe.launch.internal.command;

import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.job.ExpectedForce;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.StrengthsFlag;
import dev.troupe.launch.internal.flag.TopFlag;
import dev.troupe.launch.internal.flag.VerticesFlag;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troupe exf}: ranks vertices by Expected Force. */
@Command(
    name = "exf",
    description = "Rank the spreaders by Expected Force, which looks two steps around each.",
    footer = "  troupe exf contacts.csv --top 10")
public final class ExfCommand extends GraphCommand {
  @Option(names = "--modified", order = 11, description = "Multiply by ln(2 * degree).")
  private boolean modified;

  @Mixin private StrengthsFlag strengths = new StrengthsFlag();
  @Mixin private VerticesFlag seeds = new VerticesFlag();
  @Mixin private TopFlag top = new TopFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    top.check();
    seeds.declare(commandRun);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    GraphInput input = readFlags.input(commandRun, file);
    GraphSource graph =
        strengths.isWeighted()
            ? input.load(strengths.readOptions())
            : input.loadIfItFits(strengths.readOptions(), ExpectedForce::of);
    Scores scores =
        jobRunner.runTrials(
            ExpectedForce.of(graph)
                .modified(modified)
                .weighted(strengths.isWeighted())
                .only(seeds.read(commandRun, graph)));
    ResultWriter writer = destination.newWriter("vertex", "exf");
    for (int v : top.select(commandRun, scores)) {
      writer.vertex(graph, v).number(scores.of(v)).endRow();
    }
    writer.finish();
    commandRun.addToSummary("scored in " + commandRun.stats().lastTrial());
    return ExitStatus.DONE;
  }
}
