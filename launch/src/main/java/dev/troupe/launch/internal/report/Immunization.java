package dev.troupe.launch.internal.report;

import dev.troupe.graph.Scores;
import dev.troupe.internal.Rng;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.rank.Score;
import dev.troupe.launch.internal.rank.ScoreCosts;
import dev.troupe.spread.internal.SirSimulation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The mean outbreak from a random susceptible vertex, as more and more vertices are made immune.
 * All points use the same random numbers, so their differences are more precise than their values.
 *
 * @param counts the numbers of immune vertices, from 0
 */
record Immunization(int[] counts, int runs, Map<Score, double[]> byScore, double[] atRandom) {
  private static final int[] PERCENTAGES = {0, 1, 2, 5, 10, 15, 20};
  private static final int FEWEST_RUNS = 4;

  /** The random choice is the mean of several, because on a small graph one is a matter of luck. */
  private static final int MOST_RANDOM_CHOICES = 20;

  private static final int VERTICES_IN_ALL_RANDOM_CHOICES = 5000;

  static Immunization of(ReportScores scores, Spread spread, JobRunner runner, long seed) {
    int n = scores.graph().vertexCount();
    int[] counts =
        IntStream.of(PERCENTAGES)
            .map(percent -> (int) (((long) percent * n + 99) / 100))
            .filter(count -> count < n)
            .distinct()
            .toArray();
    int curves = scores.byScore().size() + 1;
    int runs =
        (int)
            Math.max(
                FEWEST_RUNS,
                Math.min(
                    SirSimulation.RUNS,
                    ScoreCosts.BUDGET
                        / curves
                        / counts.length
                        / new ScoreCosts(scores.graph()).run()));
    Spread job = spread.runs(runs).seed(seed);
    double withNone = meanOutbreak(runner.run(job), n);
    Function<IntStream, double[]> curve =
        order -> {
          int[] first = order.limit(counts[counts.length - 1]).toArray();
          return IntStream.of(counts)
              .mapToDouble(
                  count ->
                      count == 0
                          ? withNone
                          : meanOutbreak(
                              runner.run(job.immune(Arrays.copyOf(first, count)), "immunization"),
                              n))
              .toArray();
        };
    Map<Score, double[]> byScore = new EnumMap<>(Score.class);
    scores.byScore().forEach((score, values) -> byScore.put(score, curve.apply(values.ranking())));
    int choices = Math.max(1, Math.min(MOST_RANDOM_CHOICES, VERTICES_IN_ALL_RANDOM_CHOICES / n));
    List<double[]> random =
        IntStream.range(0, choices)
            .mapToObj(choice -> curve.apply(IntStream.of(Rng.stream(~seed, choice).permutation(n))))
            .toList();
    return new Immunization(
        counts,
        runs,
        byScore,
        IntStream.range(0, counts.length)
            .mapToDouble(i -> random.stream().mapToDouble(means -> means[i]).sum() / choices)
            .toArray());
  }

  /** Whether the graph's size cut the runs below those of {@code spread}. */
  boolean hasFewerRuns() {
    return runs < SirSimulation.RUNS;
  }

  private static double meanOutbreak(Scores outbreaks, int vertices) {
    return IntStream.range(0, vertices)
        .mapToDouble(outbreaks::of)
        .filter(mean -> !Double.isNaN(mean))
        .average()
        .orElseThrow();
  }
}
