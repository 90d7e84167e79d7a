package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.internal.index.HubLabelIndex;
import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.SideFile;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.input.SideFiles;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troupe distance}: looks up distances and shortest paths in an index file. */
@Command(
    name = "distance",
    description = "Look up distances, and shortest paths, in an index.",
    footer = "  troupe distance roads.index Quay Mill --path")
public final class DistanceCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "INDEX", description = "A file that troupe index wrote.")
  private String file;

  @Parameters(
      index = "1..2",
      arity = "0..2",
      paramLabel = "VERTEX",
      description = "From where, and to where.")
  private List<String> ends = new ArrayList<>();

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      order = 1,
      description = "Many pairs, two names per line; - for standard input.")
  private @Nullable String pairs;

  @Option(
      names = "--pairs-columns",
      paramLabel = "SOURCE,TARGET",
      order = 1,
      description = "The columns of that file, by heading or by number from 1.")
  private @Nullable String pairsColumns;

  @Option(names = "--path", order = 2, description = "List the vertices of a shortest path.")
  private boolean path;

  @Mixin private OutputFlags output = new OutputFlags();

  private long answered;

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(
        ends.size() == (pairs == null ? 2 : 0),
        "name two vertices, or a file of them with --pairs");
    SideFiles pairLists = new SideFiles(SideFileLayout.Kind.PAIR, "--pairs-columns", pairsColumns);
    pairLists.declare(commandRun, pairs);
    OutputFlags.Destination destination = output.open(commandRun);
    long began = System.nanoTime();
    DistanceIndex index = IndexFile.read(commandRun.open(file));
    commandRun.stats().loadedSince(began);
    commandRun.stats().put("vertices", index.vertexCount());
    commandRun.stats().put("edges", ((HubLabelIndex) index).edgeCount());
    commandRun.stats().put("label_entries", index.entryCount());
    int[] pair = ends.stream().mapToInt(index::vertex).toArray();
    SideFile list = pairs == null ? null : pairLists.open(commandRun, pairs, index);
    ResultWriter writer =
        path
            ? destination.newWriter("source", "target", "distance", "step", "vertex")
            : destination.newWriter("source", "target", "distance");
    if (list == null) {
      answer(index, pair[0], pair[1], writer);
    } else {
      answerAll(index, list, writer);
    }
    writer.finish();
    commandRun.addToSummary(
        file
            + ": "
            + MessageText.vertices(index.vertexCount())
            + ", "
            + (index.isDirected() ? "directed" : "undirected")
            + "; "
            + MessageText.count(answered, "distance")
            + (index.isWeighted() ? " by weight" : " in hops")
            + (index.isRounded() ? "; " + Summaries.ROUNDED : ""));
    return ExitStatus.DONE;
  }

  private void answerAll(DistanceIndex index, SideFile list, ResultWriter writer)
      throws IOException {
    try {
      list.forEachRow(row -> answer(index, row.vertex(0), row.vertex(1), writer));
    } catch (BadInputException e) {
      if (answered > 0) {
        writer.flush(); // Do not leave a partial row in the output.
      }
      throw e;
    }
  }

  private void answer(DistanceIndex index, int source, int target, ResultWriter writer) {
    Optional<BigDecimal> distance = index.exactDistance(source, target);
    int[] steps = path ? index.path(source, target) : new int[0];
    try {
      for (int step = 0; step < Math.max(1, steps.length); step++) {
        writer.vertex(index, source).vertex(index, target);
        if (distance.isPresent()) {
          writer.number(distance.get());
        } else {
          writer.number(Double.POSITIVE_INFINITY);
        }
        if (steps.length > 0) {
          writer.integer(step).vertex(index, steps[step]);
        } else if (path) {
          writer.blank().blank();
        }
        writer.endRow();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    answered++;
  }
}
