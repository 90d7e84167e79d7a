package dev.troupe.launch.internal.rank;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.job.Betweenness;
import dev.troupe.job.Centrality;
import dev.troupe.job.Closeness;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.Job;
import dev.troupe.job.Spread;
import dev.troupe.job.internal.centrality.CentralitySpec;
import dev.troupe.launch.internal.JobRunner;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Runs the job behind each score.
 *
 * @param samples the sources of closeness and betweenness; empty for all
 * @param eigenvectorBudget how many arcs and vertices a pass of eigenvector centrality may read
 */
public record ScoreJobs(
    Graph graph,
    ExpectedForce force,
    GatewayLocalRank ranks,
    Spread spread,
    OptionalInt samples,
    long eigenvectorBudget,
    boolean hasStrengths,
    boolean hasLengths,
    long seed) {
  public Scores run(Score score, JobRunner runner) {
    int sources = samples.orElse(Integer.MAX_VALUE);
    Job<? extends Scores> job =
        switch (score) {
          case EXF -> force;
          case GLR -> ranks;
          case OUTBREAK -> spread;
          case DEGREE, CORE, PAGERANK -> streamable(score, graph);
          case EIGENVECTOR ->
              new CentralitySpec.OfEigenvector(RangeReadableGraph.of(graph), eigenvectorBudget);
          case STRENGTH -> hasStrengths ? Centrality.strength(graph) : Centrality.degree(graph);
          case CLUSTERING -> Centrality.clustering(graph);
          case CLOSENESS -> Closeness.of(graph).lengths(hasLengths).samples(sources).seed(seed);
          case BETWEENNESS -> Betweenness.of(graph).lengths(hasLengths).samples(sources).seed(seed);
        };
    return runner.run(job, score.toString());
  }

  /** The job of a score that {@linkplain Score#canStream can stream}, without weights. */
  public static Job<? extends Scores> streamable(Score score, GraphSource graph) {
    return switch (score) {
      case EXF -> ExpectedForce.of(graph);
      case DEGREE -> Centrality.degree(graph);
      case CORE -> Centrality.coreNumber(graph);
      case PAGERANK -> Centrality.pageRank(graph);
      case EIGENVECTOR -> Centrality.eigenvector(graph);
      default -> throw new IllegalArgumentException(score + " needs the whole graph");
    };
  }

  public boolean isSampled() {
    return samples.isPresent() && samples.getAsInt() < graph.vertexCount();
  }

  /** Says so if these scores come from an iteration that stopped at its cap. */
  public static Optional<String> capNotice(Scores scores) {
    return scores instanceof IteratedScores iterated && !iterated.hasConverged()
        ? Optional.of(
            "eigenvector centrality was still changing after "
                + MessageText.count(iterated.iterations(), "iteration")
                + ", and is that of the last one")
        : Optional.empty();
  }
}
