package dev.troupe.launch.internal.command;

import static dev.troupe.internal.Checks.require;

import dev.troupe.io.LoadedGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Reading;
import dev.troupe.launch.internal.Engine;
import dev.troupe.launch.internal.Exit;
import dev.troupe.launch.internal.Session;
import dev.troupe.launch.internal.report.ReportPage;
import dev.troupe.launch.internal.report.Study;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troupe report}. */
@Command(
    name = "report",
    description = "Write one web page about a graph and its spreaders.",
    footer = "  troupe report contacts.csv -o contacts.html")
public final class ReportCommand extends BaseCommand {
  @Parameters(paramLabel = "GRAPH", description = GraphCommand.GRAPH_HELP)
  private String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.html",
      required = true,
      order = 1,
      description = "The page to write.")
  private String page = "";

  @Mixin private ReadFlags reading = new ReadFlags();
  @Mixin private RunFlags running = new RunFlags();

  @Override
  int run(Session session) throws IOException {
    OutputStream out = session.create(page);
    Engine engine = running.start(session);
    LoadedGraph loaded =
        reading.input(session, file).loadWithAccount(Reading.defaults().weights(Weights.IGNORE));
    require(
        loaded.graph().vertexCount() > 0,
        file + ": the graph is empty, so there is nothing to report");
    Study study =
        engine.repeat(trial -> Study.of(loaded.graph(), engine, running.seed()), result -> {});
    session.begin("writing");
    ReportPage.write(
        file.equals("-") ? "standard input" : String.valueOf(Path.of(file).getFileName()),
        loaded,
        study,
        out);
    study
        .taus()
        .forEach((score, tau) -> session.stats().put("tau_" + score, Double.isNaN(tau) ? 0 : tau));
    session.summarize("written to " + page);
    return Exit.DONE;
  }
}
