package dev.troupe.launch.internal.report;

import static java.util.Objects.requireNonNull;

import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.internal.MessageText;
import dev.troupe.job.Communities;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.rank.Score;
import dev.troupe.launch.internal.rank.ScoreCosts;
import dev.troupe.launch.internal.rank.ScoreJobs;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The scores that may predict outbreaks, computed within the report's budget. Without weights,
 * strength is the degree, and is left out.
 *
 * @param weightedForce whether Expected Force used the weights
 * @param notes a sentence for each shortcut that was taken
 */
record ReportScores(
    Graph graph, Map<Score, Scores> byScore, boolean weightedForce, List<String> notes) {
  private static final int FEWEST_SOURCES = 64;

  /** Betweenness within communities reads arcs that are mostly in the cache. */
  private static final double GLR_BUDGET = 5 * ScoreCosts.BUDGET;

  /** On a long path, eigenvector centrality would otherwise take minutes to converge. */
  private static final long EIGENVECTOR_BUDGET = 500_000_000;

  static ReportScores of(
      Graph graph, Spread spread, boolean weighted, JobRunner runner, long seed) {
    ScoreCosts costs = new ScoreCosts(graph);
    List<String> notes = new ArrayList<>();
    boolean weightedForce = weighted && costs.weightedForce() <= ScoreCosts.BUDGET;
    if (weighted) {
      notes.add(
          weightedForce
              ? "The outbreaks, strength and Expected Force use the weights, and the other scores ignore them."
              : "The outbreaks and strength use the weights, and the other scores ignore them. Weighted Expected Force would take long on this graph.");
    }
    Partition partition = runner.run(Communities.of(graph).seed(seed));
    GatewayLocalRank ranks = GatewayLocalRank.of(graph).partition(partition);
    if (costs.betweennessWithin(partition) > GLR_BUDGET) {
      ranks = ranks.radius(2);
      notes.add("The cores of Gateway Local Rank were found from paths of up to 2 hops.");
    }
    int sources = (int) Math.max(FEWEST_SOURCES, ScoreCosts.BUDGET / 2 / costs.pass());
    ScoreJobs jobs =
        new ScoreJobs(
            graph,
            ExpectedForce.of(graph).weighted(weightedForce),
            ranks,
            spread,
            OptionalInt.of(sources),
            EIGENVECTOR_BUDGET,
            weighted,
            false,
            seed);
    if (jobs.isSampled()) {
      notes.add(
          "Closeness and betweenness were estimated from a sample of "
              + MessageText.vertices(sources)
              + ".");
    }
    Map<Score, Scores> byScore = new EnumMap<>(Score.class);
    EnumSet.complementOf(
            weighted
                ? EnumSet.of(Score.OUTBREAK, Score.CLUSTERING)
                : EnumSet.of(Score.OUTBREAK, Score.CLUSTERING, Score.STRENGTH))
        .forEach(score -> byScore.put(score, jobs.run(score, runner)));
    byScore
        .values()
        .forEach(
            scores ->
                ScoreJobs.capNotice(scores).ifPresent(notice -> notes.add("The " + notice + ".")));
    return new ReportScores(graph, byScore, weightedForce, notes);
  }

  Scores of(Score score) {
    return requireNonNull(byScore.get(score));
  }

  GatewayRanks gatewayRanks() {
    return (GatewayRanks) of(Score.GLR);
  }
}
