package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.job.ExpectedForce;
import dev.troupe.launch.internal.Engine;
import dev.troupe.launch.internal.Exit;
import dev.troupe.launch.internal.Session;
import dev.troupe.launch.internal.output.Sheet;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troupe exf}. */
@Command(
    name = "exf",
    description = "Rank the spreaders by Expected Force, which looks two steps around each.",
    footer = "  troupe exf contacts.csv --top 10")
public final class ExfCommand extends GraphCommand {
  @Option(names = "--modified", order = 11, description = "Multiply by ln(2 * degree).")
  private boolean modified;

  @Mixin private SeedListFlag seeds = new SeedListFlag();
  @Mixin private TopFlag top = new TopFlag();
  @Mixin private RunFlags running = new RunFlags();

  @Override
  int run(Session session) throws IOException {
    long limit = top.limit();
    seeds.declare(session);
    OutputFlags.Destination destination = output.open(session);
    Engine engine = running.start(session);
    Graph graph = reading.input(session, file).load();
    Scores scores =
        engine.repeat(ExpectedForce.of(graph).modified(modified).only(seeds.read(session, graph)));
    Sheet sheet = destination.sheet("vertex", "exf");
    for (int v : scores.ranking().limit(limit).toArray()) {
      sheet.vertex(graph, v).number(scores.of(v)).endRow();
    }
    sheet.finish();
    session.summarize("scored in " + session.stats().lastTrial());
    return Exit.DONE;
  }
}
