package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.ReadOptionValues;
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
import dev.troupe.launch.internal.match.MatchQuestion;
import dev.troupe.launch.internal.match.PatternRun;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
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
  /** The summary has a line for this many patterns at most. */
  private static final int MOST_DESCRIBED = 20;

  @Parameters(
      arity = "2..*",
      paramLabel = "PATTERN... TARGET",
      hideParamSyntax = true,
      description = "One or more patterns, and last the graph to search, or a file of several.")
  private List<String> files;

  @Option(
      names = "--induced",
      order = 1,
      description = "Allow no further edges among the matched vertices.")
  private boolean induced;

  @Option(names = "--all", order = 2, description = "List every match, not just the first.")
  private boolean all;

  @Option(names = "--count", order = 3, description = "Count the matches.")
  private boolean count;

  @Option(
      names = "--per-vertex",
      order = 4,
      description = "Count the places that hold each vertex.")
  private boolean perVertex;

  @Option(
      names = "--unique",
      order = 5,
      description = "Count or list one map for each place: a triangle once, not six times.")
  private boolean unique;

  @Option(
      names = "--limit",
      paramLabel = "N",
      order = 6,
      description = "Stop at N matches of each pattern. Alone, it implies --all.")
  private @Nullable Long limit;

  @Option(
      names = "--pattern-labels",
      paramLabel = "FILE",
      order = 7,
      description = "A vertex of the one pattern and its label on each line.")
  private @Nullable String patternLabels;

  @Option(
      names = "--target-labels",
      paramLabel = "FILE",
      order = 8,
      description = "The same for the target.")
  private @Nullable String targetLabels;

  @Mixin private LabelFlags labels = new LabelFlags();
  @Mixin private LabelColumnFlags labelColumns = new LabelColumnFlags();
  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private RunFlags runFlags = new RunFlags();
  @Mixin private OutputFlags output = new OutputFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    MatchQuestion question = question();
    require(
        patternLabels == null || files.size() == 2, "--pattern-labels goes with a single pattern");
    labels.declare(commandRun, patternLabels, targetLabels);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    MatchInputs.PatternsAndTargets inputs = load(commandRun);
    ResultWriter writer =
        destination.newWriter(question.kind().columns(inputs.several().isPresent()));
    List<PatternRun> runs =
        jobRunner.runTrials(
            trial ->
                searchAll(inputs, question, jobRunner, jobRunner.isLast(trial) ? writer : null),
            result -> {});
    writer.finish();
    long found = runs.stream().filter(PatternRun::isFound).count();
    if (!commandRun.isQuiet()) {
      runs.stream()
          .limit(MOST_DESCRIBED)
          .forEach(
              run ->
                  run.describe(inputs.several().isPresent()).ifPresent(commandRun::addToSummary));
    }
    commandRun.addToSummary(
        found
            + " of "
            + MessageText.count(runs.size(), "pattern")
            + " found, in "
            + commandRun.stats().lastTrial());
    if (runs.stream().anyMatch(PatternRun::reachedLimit)) {
      commandRun.addToSummary("stopped at --limit");
    }
    return count || found == runs.size() ? ExitStatus.DONE : ExitStatus.NO_MATCH;
  }

  private MatchQuestion question() {
    require(
        Stream.of(all, count, perVertex).filter(given -> given).count() < 2,
        "--all, --count and --per-vertex exclude each other");
    require(!perVertex || limit == null, "--per-vertex counts all places, so it takes no --limit");
    require(limit == null || limit >= 1, "the limit must be 1 or more");
    MatchQuestion.Kind listing =
        all || limit != null ? MatchQuestion.Kind.ALL : MatchQuestion.Kind.FIRST;
    return new MatchQuestion(
        count ? MatchQuestion.Kind.COUNT : perVertex ? MatchQuestion.Kind.PER_VERTEX : listing,
        induced,
        unique,
        limit == null ? OptionalLong.empty() : OptionalLong.of(limit));
  }

  /**
   * The graphs with their labels. Each pattern is checked against a single target before any
   * search.
   */
  private MatchInputs.PatternsAndTargets load(CommandRun commandRun) throws IOException {
    MatchInputs.PatternsAndTargets inputs =
        new MatchInputs(
                commandRun, readFlags, labelColumns.applyTo(ReadOptionValues.defaults()), files)
            .loadPatternsAndTargets();
    List<Graph> graphs = new ArrayList<>(inputs.graphs());
    require(
        inputs.several().isEmpty() || targetLabels == null,
        "--target-labels goes with a single target");
    graphs.set(0, labels.apply(commandRun, graphs.get(0), patternLabels));
    if (inputs.several().isEmpty()) {
      int last = graphs.size() - 1;
      graphs.set(last, labels.apply(commandRun, graphs.get(last), targetLabels));
      for (int i = 0; i < last; i++) {
        String pattern = files.get(i);
        LabelComparison.requireComparable(
            graphs.get(i), graphs.get(last), () -> pattern + " and " + files.get(last));
      }
      Summaries.ignoredLabels(
          commandRun, graphs.subList(0, last), graphs.get(last), "a pattern", "the target");
    }
    return new MatchInputs.PatternsAndTargets(graphs, inputs.several());
  }

  /**
   * Each pattern's rows are written out before the next begins, so a timeout does not lose them.
   */
  private List<PatternRun> searchAll(
      MatchInputs.PatternsAndTargets inputs,
      MatchQuestion question,
      JobRunner jobRunner,
      @Nullable ResultWriter writer) {
    List<PatternRun> runs = new ArrayList<>();
    int patterns = files.size() - 1;
    try {
      for (int i = 0; i < patterns; i++) {
        PatternRun run =
            new PatternRun(files.get(i), inputs.graphs().get(i), question, jobRunner, writer);
        if (inputs.several().isPresent()) {
          inputs.several().get().forEachChunk(writer == null || i + 1 < patterns, run::search);
        } else {
          run.search(inputs.graphs().get(patterns));
        }
        runs.add(run);
        if (writer != null && i + 1 < patterns) {
          writer.flush();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return runs;
  }
}
