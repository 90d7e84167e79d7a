package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Graph;
import dev.troupe.job.MotifCensus;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.motif.MotifCount;
import dev.troupe.motif.MotifSignificance;
import dev.troupe.motif.internal.MotifCatalog;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code troupe motifs}: counts the induced occurrences of every connected graph of a few vertices.
 */
@Command(
    name = "motifs",
    description = "Count every connected graph of 3, 4 or 5 vertices.",
    footer = "  troupe motifs contacts.csv --size 4")
public final class MotifsCommand extends GraphCommand {
  @Option(
      names = "--size",
      paramLabel = "K",
      required = true,
      order = 1,
      description = "The vertices of a motif: 3 to 5, or in a directed graph 3 or 4.")
  private int size;

  @Option(
      names = "--null",
      paramLabel = "N",
      order = 2,
      description = "Compare with N random graphs that have the same degrees.")
  private @Nullable Integer randomGraphs;

  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(MotifCatalog.hasSize(size, false), "--size must be from 3 to 5");
    require(randomGraphs == null || randomGraphs >= 1, "--null must be 1 or more");
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph = readFlags.input(commandRun, file).load();
    MotifCensus job = MotifCensus.of(graph, size);
    List<MotifSignificance> census =
        randomGraphs == null
            ? jobRunner.runTrials(job).stream()
                .map(motif -> new MotifSignificance(motif, 0, 0))
                .toList()
            : jobRunner.runTrials(job.againstNullModel(randomGraphs, runFlags.seed()));

    ResultWriter writer =
        randomGraphs == null
            ? destination.newWriter("motif", "name", "count")
            : destination.newWriter("motif", "name", "count", "expected", "deviation", "z");
    for (MotifSignificance motif : census) {
      if (occurs(motif) || motif.expected() > 0 || !output.isForTerminal(commandRun)) {
        writeRow(motif, writer);
      }
    }
    writer.finish();
    commandRun.addToSummary(
        census.stream().filter(MotifsCommand::occurs).count()
            + " of "
            + census.size()
            + " motifs occur, in "
            + commandRun.stats().lastTrial());
    return ExitStatus.DONE;
  }

  private void writeRow(MotifSignificance motif, ResultWriter writer) throws IOException {
    MotifCount observed = motif.observed();
    writer.text(observed.motif()).text(observed.name()).number(new BigDecimal(observed.count()));
    if (randomGraphs != null) {
      writer.number(motif.expected()).number(motif.deviation());
      if (motif.z().isPresent()) {
        writer.number(motif.z().getAsDouble());
      } else {
        writer.blank();
      }
    }
    writer.endRow();
  }

  private static boolean occurs(MotifSignificance motif) {
    return motif.observed().count().signum() > 0;
  }
}
