package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.io.LoadedGraph;
import dev.troupe.io.internal.stream.Compression;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.BetaFlag;
import dev.troupe.launch.internal.flag.CasesFlag;
import dev.troupe.launch.internal.flag.ChoiceFlags;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.StrengthsFlag;
import dev.troupe.launch.internal.output.Estimates;
import dev.troupe.launch.internal.report.Decision;
import dev.troupe.launch.internal.report.ReportJobs;
import dev.troupe.launch.internal.report.ReportPage;
import dev.troupe.spread.internal.SimulatedSet;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troupe report}: runs several analyses of a graph, and writes them as one HTML page. */
@Command(
    name = "report",
    description = "Write one web page that says whom to make immune, and which ranking to trust.",
    footer = "  troupe report contacts.csv -o contacts.html")
public final class ReportCommand extends BaseCommand {
  private static final Pattern OTHER_EXTENSION = Pattern.compile("(?!x?html?$)[a-z]\\w*");

  @Parameters(paramLabel = "GRAPH", description = GraphCommand.GRAPH_HELP)
  private String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.html",
      required = true,
      order = 1,
      description = "The page to write.")
  private String page = "";

  @Mixin private ChoiceFlags choice = new ChoiceFlags();
  @Mixin private CasesFlag casesFlag = new CasesFlag();
  @Mixin private BetaFlag beta = new BetaFlag();
  @Mixin private StrengthsFlag strengths = new StrengthsFlag();
  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    choice.declare(commandRun);
    casesFlag.declare(commandRun);
    commandRun.shownAttributes().keepAll();
    OutputStream out = commandRun.createCompressed(page);
    if (OTHER_EXTENSION.matcher(Compression.innerExtension(page)).matches()) {
      commandRun.warn(page + ": the report is a web page, whatever its name; name an .html file");
    }
    JobRunner jobRunner = runFlags.start(commandRun);
    LoadedGraph loaded =
        readFlags.input(commandRun, file).loadWithDiagnostics(strengths.readOptions());
    require(
        loaded.graph().vertexCount() > 0,
        CommandRun.nameOfInput(file) + ": the graph is empty, so there is nothing to report");
    Spread spread = beta.applyTo(Spread.of(loaded.graph())).weighted(strengths.isWeighted());
    int[] cases = casesFlag.read(commandRun, loaded.graph());
    int[] candidates = choice.candidates(commandRun, loaded.graph(), cases);
    int budget =
        choice.budget(
            candidates.length,
            Decision.defaultBudget(loaded.graph().vertexCount(), candidates.length));
    Supplier<Optional<Decision>> decide =
        () ->
            Optional.of(budget)
                .filter(doses -> doses > 0)
                .map(doses -> spread.seed(runFlags.seed()).immunize(doses).among(candidates))
                .map(
                    job ->
                        new Decision(
                            (SimulatedSet)
                                jobRunner.run(cases.length == 0 ? job : job.cases(cases)),
                            cases.length,
                            candidates.length,
                            choice.hasBudget()));
    ReportJobs results =
        jobRunner.runTrials(
            trial ->
                new ReportJobs(
                    loaded.graph(),
                    spread,
                    strengths.isWeighted(),
                    decide.get(),
                    jobRunner,
                    runFlags.seed()),
            result -> {});
    commandRun.beginPhase("writing");
    ReportPage.write(
        file.equals("-") ? "standard input" : String.valueOf(Path.of(file).getFileName()),
        loaded,
        results,
        out);
    results
        .taus()
        .forEach(
            (score, tau) -> commandRun.stats().put("tau_" + score, Double.isNaN(tau) ? 0 : tau));
    if (candidates.length == 0) {
      commandRun.warn("no vertex can be chosen, so the report makes no choice");
    } else if (!choice.hasBudget()) {
      commandRun.addToSummary("the budget is taken as " + budget + "; give your own with --budget");
    }
    results
        .decision()
        .ifPresent(
            decision ->
                Estimates.summarise(commandRun, decision.set(), false, strengths.isWeighted()));
    commandRun.addToSummary(results.verdict());
    results.notes().forEach(commandRun::addToSummary);
    commandRun.addToSummary(
        "simulated at "
            + BetaFlag.describe(commandRun, spread)
            + ", and written to "
            + CommandRun.nameOfOutput(page));
    return ExitStatus.DONE;
  }
}
