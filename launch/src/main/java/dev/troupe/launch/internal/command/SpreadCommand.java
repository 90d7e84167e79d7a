package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Graph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.BetaFlag;
import dev.troupe.launch.internal.flag.CasesFlag;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.StrengthsFlag;
import dev.troupe.launch.internal.flag.TopFlag;
import dev.troupe.launch.internal.flag.VerticesFlag;
import dev.troupe.launch.internal.input.SideFiles;
import dev.troupe.launch.internal.output.Estimates;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.spread.Outbreaks;
import dev.troupe.spread.Risks;
import dev.troupe.spread.internal.SirSimulation;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  @Option(
      names = "--margins",
      order = 5,
      description = "Add half the width of each row's 95%% interval.")
  private boolean margins;

  @Option(
      names = "--large",
      paramLabel = "N",
      order = 6,
      description = "Add the chance that N or more are infected.")
  private @Nullable Integer large;

  @Mixin private CasesFlag casesFlag = new CasesFlag();
  @Mixin private BetaFlag beta = new BetaFlag();
  @Mixin private StrengthsFlag strengths = new StrengthsFlag();
  @Mixin private VerticesFlag seeds = new VerticesFlag();
  @Mixin private TopFlag top = new TopFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    top.check();
    require(large == null || large >= 1, "--large must be 1 or more");
    require(
        !casesFlag.isGiven() || (large == null && !seeds.isGiven()),
        "--cases goes with neither --vertices nor --large");
    casesFlag.declare(commandRun);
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
    long[] isImmune = Bitmaps.of(immune, graph.vertexCount());
    int[] scored = IntStream.of(chosen).filter(v -> !Bitmaps.get(isImmune, v)).toArray();
    List<String> findings =
        casesFlag.isGiven()
            ? writeRisks(
                commandRun,
                destination,
                graph,
                scored,
                jobRunner.runTrials(job.fromCases(casesFlag.read(commandRun, graph))))
            : writeOutbreaks(commandRun, destination, graph, scored, simulate(job, jobRunner));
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
    findings.forEach(commandRun::addToSummary);
    return ExitStatus.DONE;
  }

  /** The plain job is quicker, and its result has the overall margin too. */
  private Outbreaks simulate(Spread job, JobRunner jobRunner) {
    return margins || large != null
        ? jobRunner.runTrials(job.withMargins(large == null ? 1 : large))
        : (Outbreaks) jobRunner.runTrials(job);
  }

  /** Writes the rows, and returns the lines for the summary. */
  private List<String> writeOutbreaks(
      CommandRun commandRun,
      OutputFlags.Destination destination,
      Graph graph,
      int[] scored,
      Outbreaks outbreaks)
      throws IOException {
    Map<String, IntToDoubleFunction> columns =
        new LinkedHashMap<>(Map.of("outbreak", outbreaks::of));
    if (margins) {
      columns.put("margin", outbreaks::margin);
    }
    if (large != null) {
      columns.put("large", outbreaks::chanceOfLarge);
    }
    write(destination, graph, top.isGiven() ? top.select(commandRun, outbreaks) : scored, columns);
    if (scored.length == 0) {
      return List.of();
    }
    Estimates.record(commandRun, outbreaks.overall());
    return List.of("the mean outbreak is " + Estimates.text(outbreaks.overall()));
  }

  private List<String> writeRisks(
      CommandRun commandRun,
      OutputFlags.Destination destination,
      Graph graph,
      int[] scored,
      Risks risks)
      throws IOException {
    Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>(Map.of("risk", risks::of));
    if (margins) {
      columns.put("margin", risks::margin);
    }
    write(destination, graph, top.isGiven() ? top.select(commandRun, risks) : scored, columns);
    Estimates.record(commandRun, risks.outbreak());
    return List.of(
        "the mean outbreak is " + Estimates.text(risks.outbreak()),
        "nine outbreaks in ten infect from "
            + MessageText.number(risks.sizeQuantile(0.05))
            + " to "
            + MessageText.number(risks.sizeQuantile(0.95))
            + ", the cases included");
  }

  private static void write(
      OutputFlags.Destination destination,
      Graph graph,
      int[] rows,
      Map<String, IntToDoubleFunction> columns)
      throws IOException {
    ResultWriter writer =
        destination.newWriter(
            Stream.concat(Stream.of("vertex"), columns.keySet().stream()).toArray(String[]::new));
    for (int v : rows) {
      writer.vertex(graph, v);
      for (IntToDoubleFunction column : columns.values()) {
        writer.number(column.applyAsDouble(v));
      }
      writer.endRow();
    }
    writer.finish();
  }
}
