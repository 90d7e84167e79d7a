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
import dev.troupe.motif.internal.MotifCatalog;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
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

  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(MotifCatalog.hasSize(size, false), "--size must be from 3 to 5");
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph = readFlags.input(commandRun, file).load();
    List<MotifCount> census = jobRunner.runTrials(MotifCensus.of(graph, size));
    ResultWriter writer = destination.newWriter("motif", "name", "count");
    for (MotifCount motif : census) {
      writer.text(motif.motif()).text(motif.name()).number(new BigDecimal(motif.count())).endRow();
    }
    writer.finish();
    commandRun.addToSummary(
        census.stream().filter(motif -> motif.count().signum() > 0).count()
            + " of "
            + census.size()
            + " motifs occur, in "
            + commandRun.stats().lastTrial());
    return ExitStatus.DONE;
  }
}
