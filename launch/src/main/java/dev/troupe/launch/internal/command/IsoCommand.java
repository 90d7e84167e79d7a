package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.job.Isomorphism;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.LabelColumnFlags;
import dev.troupe.launch.internal.flag.LabelFlags;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.input.MatchInputs;
import dev.troupe.launch.internal.match.LabelComparison;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.launch.internal.output.Summaries;
import dev.troupe.match.Comparison;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code troupe iso}: tests whether two graphs are isomorphic, and prints a mapping if they are.
 */
@Command(
    name = "iso",
    description = "Tell whether two graphs are the same but for their names; exit 4 if not.",
    footer = "  troupe iso before.csv after.csv")
public final class IsoCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "A", description = GraphCommand.GRAPH_HELP)
  private String firstFile;

  @Parameters(index = "1", paramLabel = "B", description = "The other graph.")
  private String secondFile;

  @Option(
      names = "--labels-a",
      paramLabel = "FILE",
      order = 1,
      description = "A vertex of A and its label on each line.")
  private @Nullable String firstLabels;

  @Option(names = "--labels-b", paramLabel = "FILE", order = 2, description = "The same for B.")
  private @Nullable String secondLabels;

  @Mixin private LabelFlags labels = new LabelFlags();
  @Mixin private LabelColumnFlags labelColumns = new LabelColumnFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private RunFlags runFlags = new RunFlags();
  @Mixin private OutputFlags output = new OutputFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    labels.declare(commandRun, firstLabels, secondLabels);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    List<Graph> graphs =
        new MatchInputs(
                commandRun,
                readFlags,
                labelColumns.applyTo(ReadOptionValues.defaults()),
                List.of(firstFile, secondFile))
            .loadEach();
    Graph first = labels.apply(commandRun, graphs.get(0), firstLabels);
    Graph second = labels.apply(commandRun, graphs.get(1), secondLabels);
    LabelComparison.requireComparable(first, second, () -> firstFile + " and " + secondFile);
    Summaries.ignoredLabels(commandRun, List.of(first), second, "A", "B");
    Comparison comparison = jobRunner.runTrials(Isomorphism.of(first, second));
    ResultWriter writer = destination.newWriter("vertex", "image");
    if (comparison instanceof Comparison.Isomorphic same) {
      for (int v = 0; v < first.vertexCount(); v++) {
        writer.vertex(first, v).vertex(second, same.mapping().image(v)).endRow();
      }
    }
    writer.finish();
    commandRun.addToSummary(
        (comparison instanceof Comparison.Different different
                ? "not isomorphic: " + different.reason()
                : "isomorphic")
            + ", in "
            + commandRun.stats().lastTrial());
    return comparison instanceof Comparison.Isomorphic ? ExitStatus.DONE : ExitStatus.NO_MATCH;
  }
}
