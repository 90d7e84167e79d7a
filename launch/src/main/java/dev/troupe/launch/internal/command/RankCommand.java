package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.centrality.internal.Lanczos;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.StoredGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.GraphSaver;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.WriteOptionValues;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.Job;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.BetaFlag;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.StrengthsFlag;
import dev.troupe.launch.internal.flag.TopFlag;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.launch.internal.output.Summaries;
import dev.troupe.launch.internal.rank.Score;
import dev.troupe.launch.internal.rank.ScoreAttribute;
import dev.troupe.launch.internal.rank.ScoreCosts;
import dev.troupe.launch.internal.rank.ScoreJobs;
import dev.troupe.spread.internal.SirSimulation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code troupe rank}: prints several scores of each vertex side by side, or writes them into the
 * graph.
 */
@Command(
    name = "rank",
    description = "Rank the vertices by several scores, in one table or as a graph for Gephi.",
    footer = {
      "  troupe rank contacts.csv --by exf,degree,betweenness --top 10",
      "  troupe rank contacts.csv -o ranked.gexf"
    })
public final class RankCommand extends GraphCommand {
  /** The communities of GLR are seldom larger than this part of the graph. */
  private static final double GLR_SHARE = 0.1;

  @Option(
      names = "--by",
      paramLabel = "SCORE",
      split = ",",
      order = 0,
      description =
          "The scores, separated by commas, of which the first sets the order: ${COMPLETION-CANDIDATES} (default: those that are cheap on this graph).")
  private @Nullable List<Score> asked;

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 3,
      description = "Estimate closeness and betweenness from N random vertices (default: exact).")
  private @Nullable Integer samples;

  @Option(
      names = "--no-weights",
      order = 4,
      description = "Leave the weights out of a .gexf or .graphml file.")
  private boolean noWeights;

  @Option(
      names = "--lengths",
      order = 2,
      description =
          "Weights are lengths, for closeness and betweenness; a repeated edge keeps its shortest.")
  private boolean lengths;

  @Mixin private BetaFlag beta = new BetaFlag();
  @Mixin private StrengthsFlag strengths = new StrengthsFlag();
  @Mixin private TopFlag top = new TopFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    top.check();
    require(samples == null || samples >= 1, "--samples must be 1 or more");
    require(
        asked == null || (!asked.isEmpty() && Set.copyOf(asked).size() == asked.size()),
        "--by must name one score or more, and each only once");
    require(
        !(noWeights && strengths.isWeighted()), "--weighted and --no-weights exclude each other");
    require(
        !(lengths && (noWeights || strengths.isWeighted())),
        "--lengths goes with neither --weighted nor --no-weights");
    Optional<String> graphFile = output.attributedGraphFile();
    if (graphFile.isPresent()) {
      require(
          !top.isGiven(),
          graphFile.get() + ": a graph is written whole; leave out --top, or name a .csv file");
      writeGraph(commandRun, graphFile.get());
    } else {
      writeTable(commandRun);
    }
    return ExitStatus.DONE;
  }

  private void writeTable(CommandRun commandRun) throws IOException {
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    GraphSource graph = open(commandRun);
    Map<Score, Scores> columns = score(commandRun, jobRunner, graph);
    ResultWriter writer =
        destination.newWriter(
            Stream.concat(Stream.of("vertex"), columns.keySet().stream().map(Score::toString))
                .toArray(String[]::new));
    for (int v : top.select(commandRun, columns.values().iterator().next())) {
      writer.vertex(graph, v);
      for (Map.Entry<Score, Scores> column : columns.entrySet()) {
        double value = column.getValue().of(v);
        if (column.getKey().isInteger()) {
          writer.integer((long) value);
        } else {
          writer.number(value);
        }
      }
      writer.endRow();
    }
    writer.finish();
  }

  /**
   * The edges stay on disk if they do not fit, and if every score can do without them in memory.
   */
  private GraphSource open(CommandRun commandRun) throws IOException {
    GraphInput input = readFlags.input(commandRun, file);
    if (!strengths.isWeighted()
        && !lengths
        && (asked == null || asked.stream().allMatch(Score::canStream))) {
      Optional<StoredGraph> stored =
          input.openIfTooLarge(strengths.readOptions(), this::jobsIfAllCanStream);
      if (stored.isPresent()) {
        return stored.get();
      }
    }
    return load(commandRun, readOptions());
  }

  /** The readers' messages name the setting that asks for weights, which here has two flags. */
  private Graph load(CommandRun commandRun, ReadOptionValues options) throws IOException {
    try {
      return readFlags.input(commandRun, file).load(options);
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      throw lengths
          ? new BadInputException(message.replace(Setting.WEIGHTED.toString(), "--lengths"), e)
          : e;
    }
  }

  private ReadOptionValues readOptions() {
    return lengths
        ? ReadOptionValues.defaults().weights(Weights.REQUIRE_POSITIVE)
        : strengths.readOptions();
  }

  private List<Job<?>> jobsIfAllCanStream(GraphSource graph) {
    List<Score> chosen = asked == null ? cheapScores(graph) : asked;
    return chosen.stream().allMatch(Score::canStream)
        ? chosen.stream().<Job<?>>map(score -> ScoreJobs.streamable(score, graph)).toList()
        : List.of();
  }

  /**
   * The graph keeps its attributes, and its weights, also if no score uses them, unless they are to
   * be left out.
   */
  private void writeGraph(CommandRun commandRun, String graphFile) throws IOException {
    OutputStream out = commandRun.create(graphFile);
    JobRunner jobRunner = runFlags.start(commandRun);
    ReadOptionValues options = readOptions();
    commandRun.shownAttributes().keepAll();
    Graph graph =
        load(
            commandRun,
            strengths.isWeighted() || lengths || noWeights
                ? options
                : options.weights(Weights.KEEP));
    List<ScoreAttribute> scores =
        score(commandRun, jobRunner, graph).entrySet().stream()
            .map(column -> new ScoreAttribute(column.getKey(), column.getValue()))
            .toList();

    scores.stream()
        .filter(
            score -> graph.attributes().stream().anyMatch(old -> old.name().equals(score.name())))
        .forEach(
            score ->
                commandRun.warn(
                    "the score "
                        + score.name()
                        + " takes the place of the attribute of that name"));
    commandRun.beginPhase("writing");
    GraphSaver.write(
            CsrGraph.of(graph).withAttributes(scores), WriteOptionValues.defaults(), out, graphFile)
        .forEach(commandRun::warn);
  }

  private Map<Score, Scores> score(CommandRun commandRun, JobRunner jobRunner, GraphSource graph) {
    Optional<ScoreJobs> jobs =
        graph instanceof Graph loaded ? Optional.of(jobsOn(loaded)) : Optional.empty();
    List<Score> chosen = asked == null ? cheapScores(graph) : asked;
    if (asked == null) {
      noteCostlyScores(commandRun, chosen);
    }

    Map<Score, Scores> columns =
        jobRunner.runTrials(
            trial -> {
              Map<Score, Scores> results = new LinkedHashMap<>();
              for (Score score : chosen) {
                results.put(
                    score,
                    jobs.isPresent()
                        ? jobs.get().run(score, jobRunner)
                        : jobRunner.run(ScoreJobs.streamable(score, graph), score.toString()));
              }
              return results;
            },
            results -> {});
    summarise(commandRun, graph, jobs, columns);
    return columns;
  }

  private ScoreJobs jobsOn(Graph graph) {
    long seed = runFlags.seed();
    return new ScoreJobs(
        graph,
        ExpectedForce.of(graph).weighted(strengths.isWeighted()),
        GatewayLocalRank.of(graph).seed(seed),
        beta.applyTo(Spread.of(graph)).weighted(strengths.isWeighted()).seed(seed),
        samples == null ? OptionalInt.empty() : OptionalInt.of(samples),
        Lanczos.BUDGET,
        strengths.isWeighted(),
        lengths,
        seed);
  }

  private List<Score> cheapScores(GraphSource graph) {
    ScoreCosts costs = new ScoreCosts(graph);
    return Stream.of(Score.values())
        .filter(score -> score.isDefault() && cost(score, costs) <= ScoreCosts.BUDGET)
        .toList();
  }

  private void noteCostlyScores(CommandRun commandRun, List<Score> cheap) {
    List<String> costly =
        Stream.of(Score.values())
            .filter(score -> score.isDefault() && !cheap.contains(score))
            .map(Score::toString)
            .toList();
    if (!costly.isEmpty()) {
      commandRun.addToSummary(
          "left out as slow on this graph: "
              + String.join(", ", costly)
              + "; ask for them with --by"
              + (cheap.contains(Score.CLOSENESS) ? "" : ", or for estimates with --samples"));
    }
  }

  /**
   * Scores that take about as long as reading the graph cost nothing, and so do those whose sample
   * the user chose.
   */
  private double cost(Score score, ScoreCosts costs) {
    return switch (score) {
      case DEGREE, STRENGTH, CORE, CLUSTERING, PAGERANK, EIGENVECTOR -> 0;
      case EXF -> strengths.isWeighted() ? costs.weightedForce() : 0;
      case GLR -> GLR_SHARE * costs.allSearches();
      case OUTBREAK -> SirSimulation.RUNS * costs.run();
      case CLOSENESS, BETWEENNESS -> samples == null ? costs.allSearches() : 0;
    };
  }

  private void summarise(
      CommandRun commandRun,
      GraphSource graph,
      Optional<ScoreJobs> jobs,
      Map<Score, Scores> columns) {
    columns.values().forEach(scores -> ScoreJobs.capNotice(scores).ifPresent(commandRun::warn));
    warnOfIdleFlags(commandRun, columns.keySet());
    List<String> sampled =
        columns.keySet().stream().filter(Score::usesPaths).map(Score::toString).toList();
    if (samples != null && samples < graph.vertexCount() && !sampled.isEmpty()) {
      commandRun.addToSummary(
          String.join(" and ", sampled) + " estimated from " + MessageText.vertices(samples));
    }
    if (columns.containsKey(Score.OUTBREAK)) {
      commandRun.addToSummary(
          "outbreaks from "
              + MessageText.count(SirSimulation.RUNS, "run")
              + " at "
              + BetaFlag.describe(commandRun, jobs.orElseThrow().spread()));
    }
    if (strengths.isWeighted()
        && columns.keySet().stream().anyMatch(Score::usesStrengths)
        && !columns.keySet().stream().allMatch(Score::usesStrengths)) {
      commandRun.addToSummary("the weights count for exf, outbreak and strength alone");
    }
    if (columns.containsKey(Score.GLR)) {
      Summaries.glrComponents(commandRun, jobs.orElseThrow().graph());
    }
    commandRun.addToSummary("scored in " + commandRun.stats().lastTrial());
  }

  private void warnOfIdleFlags(CommandRun commandRun, Set<Score> scores) {
    warnIfIdle(commandRun, scores, strengths.isWeighted(), "--weighted", Score::usesStrengths);
    warnIfIdle(commandRun, scores, lengths, "--lengths", Score::usesPaths);
    warnIfIdle(commandRun, scores, samples != null, "--samples", Score::usesPaths);
    warnIfIdle(commandRun, scores, beta.isGiven(), "--beta", score -> score == Score.OUTBREAK);
  }

  private static void warnIfIdle(
      CommandRun commandRun,
      Set<Score> scores,
      boolean isGiven,
      String flag,
      Predicate<Score> applies) {
    if (isGiven && scores.stream().noneMatch(applies)) {
      commandRun.warn(
          flag
              + " plays no part, as it is for "
              + MessageText.list(
                  Stream.of(Score.values()).filter(applies).map(Score::toString).toList(), 3));
    }
  }
}
