package dev.troupe.launch.internal.report;

import dev.troupe.graph.Scores;
import dev.troupe.launch.internal.rank.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * How well each score predicts the simulated outbreaks.
 *
 * @param results by falling τ, and last those whose τ is undefined
 * @param topSize the number of compared vertices that count as the top
 */
record ScoreComparison(List<Result> results, int topSize) {
  /** A smaller difference in τ does not show in the two decimals that are printed. */
  private static final double LEAST_DIFFERENCE = 0.005;

  private static final int TOP_DIVISOR = 20;
  private static final int LEAST_TOP = 5;

  /** One score's Kendall's τ with the outbreaks, and the share of the true top that it finds. */
  record Result(Score score, Jackknife tau, Jackknife found) {
    boolean isDefined() {
      return !Double.isNaN(tau.value());
    }
  }

  static ScoreComparison of(ReportScores scores, OutbreakSample outbreaks) {
    record Subset(int[] vertices, double[] outbreaks) {
      double[] values(Scores scores) {
        return Arrays.stream(vertices).mapToDouble(scores::of).toArray();
      }
    }
    Map<Integer, Subset> subsets = new HashMap<>();
    IntFunction<Subset> without =
        group ->
            subsets.computeIfAbsent(
                group,
                unused -> {
                  int[] vertices = outbreaks.verticesWithout(group);
                  return new Subset(
                      vertices,
                      Arrays.stream(vertices)
                          .mapToDouble(v -> outbreaks.meanWithout(group, v))
                          .toArray());
                });
    List<Result> results = new ArrayList<>();
    scores
        .byScore()
        .forEach(
            (score, values) ->
                results.add(
                    new Result(
                        score,
                        Jackknife.of(
                            group ->
                                KendallTau.tau(
                                    without.apply(group).values(values),
                                    without.apply(group).outbreaks())),
                        Jackknife.of(
                            group -> {
                              Subset subset = without.apply(group);
                              return TopOverlap.share(
                                  subset.values(values),
                                  subset.outbreaks(),
                                  topSize(subset.vertices().length));
                            }))));
    results.sort(
        Comparator.comparingDouble(
            result -> result.isDefined() ? -result.tau().value() : Double.MAX_VALUE));
    return new ScoreComparison(results, topSize(outbreaks.compared().length));
  }

  Result best() {
    return results.get(0);
  }

  /** Whether the best score's lead over this one is within its uncertainty. */
  boolean isLevelWithBest(Result result) {
    Jackknife lead = best().tau().minus(result.tau());
    return result.isDefined() && !(lead.value() > LEAST_DIFFERENCE && lead.value() > lead.margin());
  }

  /** A twentieth, but five of a small graph, and never more than half. */
  private static int topSize(int vertices) {
    return Math.max(vertices / TOP_DIVISOR, Math.min(LEAST_TOP, (vertices + 1) / 2));
  }
}
