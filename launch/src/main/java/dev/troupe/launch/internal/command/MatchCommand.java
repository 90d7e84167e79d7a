package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.job.PatternSearch;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.LabelFlags;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.ReadFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.input.MatchInputs;
import dev.troupe.launch.internal.output.MatchRows;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.match.Mapping;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troupe match}: finds, lists or counts the matches of patterns in a target graph. */
@Command(
    name = "match",
    description = "Find or count where patterns occur in a target; exit 4 if one does not.",
    footer = "  troupe match triangle.txt contacts.csv --count")
public final class MatchCommand extends BaseCommand {
  @Parameters(
      arity = "2..*",
      paramLabel = "PATTERN... TARGET",
      hideParamSyntax = true,
      description = "One or more patterns, and last the graph to search.")
  private List<String> files;

  @Option(
      names = "--induced",
      order = 1,
      description = "Allow no further edges among the matched vertices.")
  private boolean induced;

  @Option(names = "--all", order = 2, description = "List every match, not just the first.")
  private boolean all;

  @Option(names = "--count", order = 3, description = "Count the matches; each map counts.")
  private boolean count;

  @Option(
      names = "--limit",
      paramLabel = "N",
      order = 4,
      description = "Stop at N matches of each pattern. Alone, it implies --all.")
  private @Nullable Long limit;

  @Option(
      names = "--pattern-labels",
      paramLabel = "FILE",
      order = 5,
      description = "A vertex of the one pattern and its label on each line.")
  private @Nullable String patternLabels;

  @Option(
      names = "--target-labels",
      paramLabel = "FILE",
      order = 6,
      description = "The same for the target.")
  private @Nullable String targetLabels;

  @Mixin private LabelFlags labels = new LabelFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private RunFlags runFlags = new RunFlags();
  @Mixin private OutputFlags output = new OutputFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(!(all && count), "--all and --count exclude each other");
    require(
        patternLabels == null || files.size() == 2, "--pattern-labels goes with a single pattern");
    labels.declare(commandRun, patternLabels, targetLabels);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    List<Graph> graphs = load(commandRun);
    Graph target = graphs.get(graphs.size() - 1);
    List<PatternSearch> searches =
        graphs.subList(0, graphs.size() - 1).stream()
            .map(pattern -> PatternSearch.of(pattern, target).induced(induced))
            .map(search -> limit == null ? search : search.limit(limit))
            .toList();
    ResultWriter writer =
        count
            ? destination.newWriter("pattern", "count")
            : destination.newWriter("pattern", "match", "vertex", "image");
    List<BigInteger> found =
        jobRunner.runTrials(
            trial ->
                IntStream.range(0, searches.size())
                    .mapToObj(
                        i ->
                            search(
                                jobRunner,
                                searches.get(i),
                                jobRunner.isLast(trial)
                                    ? new MatchRows(files.get(i), graphs.get(i), target, writer)
                                    : unseen -> {}))
                    .toList(),
            result -> {});
    for (int i = 0; count && i < found.size(); i++) {
      writer.text(files.get(i)).number(new BigDecimal(found.get(i))).endRow();
    }
    writer.finish();
    long absent = found.stream().filter(matches -> matches.signum() == 0).count();
    commandRun.addToSummary(
        (found.size() - absent)
            + " of "
            + MessageText.count(found.size(), "pattern")
            + " found, in "
            + commandRun.stats().lastTrial());
    if (limit != null && found.contains(BigInteger.valueOf(limit))) {
      commandRun.addToSummary("stopped at --limit");
    }
    return count || absent == 0 ? ExitStatus.DONE : ExitStatus.NO_MATCH;
  }

  /** The patterns and then the target, with their labels. */
  private List<Graph> load(CommandRun commandRun) throws IOException {
    List<Graph> graphs = new ArrayList<>(MatchInputs.load(commandRun, readFlags, files, true));
    int last = graphs.size() - 1;
    graphs.set(last, labels.apply(commandRun, graphs.get(last), targetLabels));
    graphs.set(0, labels.apply(commandRun, graphs.get(0), patternLabels));
    if (graphs.get(last).isLabelled() && !graphs.stream().allMatch(Graph::isLabelled)) {
      commandRun.addToSummary("a pattern without labels ignores the target's");
    }
    return graphs;
  }

  private BigInteger search(JobRunner jobRunner, PatternSearch search, Consumer<Mapping> rows) {
    if (count) {
      return jobRunner.run(search.count());
    }
    if (all || limit != null) {
      return BigInteger.valueOf(jobRunner.run(search.each(rows)));
    }
    Optional<Mapping> first = jobRunner.run(search.first());
    first.ifPresent(rows);
    return first.isPresent() ? BigInteger.ONE : BigInteger.ZERO;
  }
}
