package dev.troupe.launch.internal.report;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.internal.Rng;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.rank.ScoreCosts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Outbreaks that were simulated in ten independent groups of runs.
 *
 * @param compared the vertices on which the scores are compared: all, or a sample. They are in
 *     random order
 */
record OutbreakSample(int[] compared, boolean isSample, int runs, List<Scores> groups) {
  private static final int MOST_COMPARED = 50_000;
  private static final int FEWEST_RUNS_PER_GROUP = 5;
  private static final int MOST_RUNS_PER_GROUP = 1000;

  static OutbreakSample of(Graph graph, Spread spread, JobRunner runner, long seed) {
    int n = graph.vertexCount();
    double affordable = ScoreCosts.BUDGET / 2 / Jackknife.GROUPS / new ScoreCosts(graph).run();
    int runs = (int) Math.max(FEWEST_RUNS_PER_GROUP, Math.min(MOST_RUNS_PER_GROUP, affordable));
    return new OutbreakSample(
        Arrays.copyOf(new Rng(seed).permutation(n), Math.min(n, MOST_COMPARED)),
        n > MOST_COMPARED,
        Jackknife.GROUPS * runs,
        IntStream.range(0, Jackknife.GROUPS)
            .mapToObj(
                group -> runner.run(spread.runs(runs).seed(Rng.stream(seed, group).nextLong())))
            .toList());
  }

  /**
   * The compared vertices that remain when a group is left out. Only a sample loses any, as only it
   * adds to the uncertainty.
   */
  int[] verticesWithout(int group) {
    return IntStream.range(0, compared.length)
        .filter(i -> !isSample || i % Jackknife.GROUPS != group)
        .map(i -> compared[i])
        .toArray();
  }

  /** The mean outbreak from a vertex, without one group of runs. */
  double meanWithout(int group, int vertex) {
    long infected = 0;
    int each = runs / Jackknife.GROUPS;
    for (int other = 0; other < Jackknife.GROUPS; other++) {
      infected += other == group ? 0 : Math.round(groups.get(other).of(vertex) * each);
    }
    return (double) infected / (group == Jackknife.NO_GROUP ? runs : runs - each);
  }

  Jackknife mean(int vertex) {
    return Jackknife.of(group -> meanWithout(group, vertex));
  }
}
