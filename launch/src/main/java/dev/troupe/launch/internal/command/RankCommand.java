package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.GraphSaver;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.WriteOptionValues;
import dev.troupe.io.internal.format.document.VertexAttribute;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.BetaFlag;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.StrengthsFlag;
import dev.troupe.launch.internal.flag.TopFlag;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.launch.internal.output.Summaries;
import dev.troupe.launch.internal.rank.Score;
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

  @Mixin private BetaFlag beta = new BetaFlag();
  @Mixin private StrengthsFlag strengths = new StrengthsFlag();
  @Mixin private TopFlag top = new TopFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    long limit = top.limit();
    require(samples == null || samples >= 1, "--samples must be 1 or more");
    require(
        asked == null || (!asked.isEmpty() && Set.copyOf(asked).size() == asked.size()),
        "--by must name one score or more, and each only once");
    require(
        !(noWeights && strengths.isWeighted()), "--weighted and --no-weights exclude each other");
    Optional<String> graphFile = output.attributedGraphFile();
    if (graphFile.isPresent()) {
      require(
          !top.isGiven(),
          graphFile.get() + ": a graph is written whole; leave out --top, or name a .csv file");
      writeGraph(commandRun, graphFile.get());
    } else {
      writeTable(commandRun, limit);
    }
    return ExitStatus.DONE;
  }

  private void writeTable(CommandRun commandRun, long limit) throws IOException {
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph = readFlags.input(commandRun, file).load(strengths.readOptions());
    Map<Score, Scores> columns = score(commandRun, jobRunner, graph);
    ResultWriter writer =
        destination.newWriter(
            Stream.concat(Stream.of("vertex"), columns.keySet().stream().map(Score::toString))
                .toArray(String[]::new));
    for (int v : columns.values().iterator().next().ranking().limit(limit).toArray()) {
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

  /** The graph keeps its weights, also if no score uses them, unless they are to be left out. */
  private void writeGraph(CommandRun commandRun, String graphFile) throws IOException {
    OutputStream out = commandRun.create(graphFile);
    JobRunner jobRunner = runFlags.start(commandRun);
    ReadOptionValues options = strengths.readOptions();
    Graph graph =
        readFlags
            .input(commandRun, file)
            .load(strengths.isWeighted() || noWeights ? options : options.weights(Weights.KEEP));
    List<VertexAttribute> attributes =
        score(commandRun, jobRunner, graph).entrySet().stream()
            .map(
                column ->
                    new VertexAttribute(
                        column.getKey().toString(),
                        column.getKey().isInteger(),
                        column.getValue()::of))
            .toList();
    commandRun.beginPhase("writing");
    GraphSaver.write(CsrGraph.of(graph), attributes, WriteOptionValues.defaults(), out, graphFile)
        .forEach(commandRun::warn);
  }

  private Map<Score, Scores> score(CommandRun commandRun, JobRunner jobRunner, Graph graph) {
    long seed = runFlags.seed();
    ScoreJobs jobs =
        new ScoreJobs(
            graph,
            ExpectedForce.of(graph).weighted(strengths.isWeighted()),
            GatewayLocalRank.of(graph).seed(seed),
            beta.applyTo(Spread.of(graph)).weighted(strengths.isWeighted()).seed(seed),
            samples == null ? OptionalInt.empty() : OptionalInt.of(samples),
            seed);
    List<Score> chosen = asked == null ? cheapScores(commandRun, graph) : asked;
    Map<Score, Scores> columns =
        jobRunner.runTrials(
            trial -> {
              Map<Score, Scores> results = new LinkedHashMap<>();
              chosen.forEach(score -> results.put(score, jobs.run(score, jobRunner)));
              return results;
            },
            results -> {});
    summarise(commandRun, jobs, columns);
    return columns;
  }

  private List<Score> cheapScores(CommandRun commandRun, Graph graph) {
    ScoreCosts costs = new ScoreCosts(graph);
    List<Score> cheap =
        Stream.of(Score.values()).filter(score -> cost(score, costs) <= ScoreCosts.BUDGET).toList();
    List<String> costly =
        Stream.of(Score.values())
            .filter(score -> !cheap.contains(score))
            .map(Score::toString)
            .toList();
    if (!costly.isEmpty()) {
      commandRun.addToSummary(
          "left out as slow on this graph: "
              + String.join(", ", costly)
              + "; ask for them with --by"
              + (cheap.contains(Score.CLOSENESS) ? "" : ", or for estimates with --samples"));
    }
    return cheap;
  }

  /**
   * Scores that take about as long as reading the graph cost nothing, and so do those whose sample
   * the user chose.
   */
  private double cost(Score score, ScoreCosts costs) {
    return switch (score) {
      case DEGREE, CORE, PAGERANK, EIGENVECTOR -> 0;
      case EXF -> strengths.isWeighted() ? costs.weightedForce() : 0;
      case GLR -> GLR_SHARE * costs.allSearches();
      case OUTBREAK -> SirSimulation.RUNS * costs.run();
      case CLOSENESS, BETWEENNESS -> samples == null ? costs.allSearches() : 0;
    };
  }

  private void summarise(CommandRun commandRun, ScoreJobs jobs, Map<Score, Scores> columns) {
    columns.values().forEach(scores -> ScoreJobs.capNotice(scores).ifPresent(commandRun::warn));
    List<String> sampled =
        columns.keySet().stream().filter(Score::canBeSampled).map(Score::toString).toList();
    if (jobs.isSampled()) {
      commandRun.addToSummary(
          sampled.isEmpty()
              ? "--samples plays no part, as it is for closeness and betweenness"
              : String.join(" and ", sampled)
                  + " estimated from "
                  + MessageText.vertices(jobs.samples().orElseThrow()));
    }
    if (columns.containsKey(Score.OUTBREAK)) {
      commandRun.addToSummary(
          "outbreaks from "
              + MessageText.count(SirSimulation.RUNS, "run")
              + " at "
              + BetaFlag.describe(commandRun, jobs.spread()));
    } else if (beta.isGiven()) {
      commandRun.addToSummary("--beta plays no part, as it is for the score outbreak");
    }
    if (strengths.isWeighted()
        && !Set.of(Score.EXF, Score.OUTBREAK).containsAll(columns.keySet())) {
      commandRun.addToSummary("the weights count for exf and outbreak alone");
    }
    if (columns.containsKey(Score.GLR)) {
      Summaries.glrComponents(commandRun, jobs.graph());
    }
    commandRun.addToSummary("scored in " + commandRun.stats().lastTrial());
  }
}
