package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.job.Isomorphism;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.LabelFlags;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.input.MatchInputs;
import dev.troupe.launch.internal.output.ResultWriter;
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
  @Mixin private ReadFlags reading = new ReadFlags();
  @Mixin private RunFlags running = new RunFlags();
  @Mixin private OutputFlags output = new OutputFlags();

  @Override
  int run(CommandRun session) throws IOException {
    labels.declare(session, firstLabels, secondLabels);
    OutputFlags.Destination destination = output.open(session);
    JobRunner engine = running.start(session);
    List<Graph> graphs = MatchInputs.load(session, reading, List.of(firstFile, secondFile), false);
    Graph first = labels.apply(session, graphs.get(0), firstLabels);
    Graph second = labels.apply(session, graphs.get(1), secondLabels);
    if (second.isLabelled() && !first.isLabelled()) {
      session.summarize("B's labels ignored, as A has none");
    }
    Comparison comparison = engine.repeat(Isomorphism.of(first, second));
    ResultWriter sheet = destination.sheet("vertex", "image");
    if (comparison instanceof Comparison.Isomorphic same) {
      for (int v = 0; v < first.vertexCount(); v++) {
        sheet.vertex(first, v).vertex(second, same.mapping().image(v)).endRow();
      }
    }
    sheet.finish();
    session.summarize(
        (comparison instanceof Comparison.Different different
                ? "not isomorphic: " + different.reason()
                : "isomorphic")
            + ", in "
            + session.stats().lastTrial());
    return comparison instanceof Comparison.Isomorphic ? ExitStatus.DONE : ExitStatus.NO_MATCH;
  }
}
