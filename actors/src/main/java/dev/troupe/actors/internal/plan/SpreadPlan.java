package dev.troupe.actors.internal.plan;

import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.ScoreTable;
import dev.troupe.job.internal.SpreadSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.Infect;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The SIR simulation: batches of runs, whose integer sums add up in any order. */
final class SpreadPlan extends Rounds<Scores> {
  private static final int BATCHES_PER_WORKER = 16;

  private final SpreadSpec job;

  SpreadPlan(SpreadSpec job, Agenda agenda) {
    super(agenda, job.graph());
    this.job = job;
  }

  @Override
  void begin() {
    CsrGraph graph = job.graph();
    int runs = job.beta() == 0 || job.beta() == 1 ? 1 : job.runs();
    int[] seeds = job.seeds().stream().toArray();
    long[] sums = new long[seeds.length];
    BlockId<Adjacency> arcs = agenda.publish(contentKey("arcs"), graph.out().unweighted());
    BlockId<int[]> seedBlock = agenda.publish(seeds);
    issueAll(
        "simulating",
        Batches.even(runs, run -> 1, 1 + runs / (BATCHES_PER_WORKER * agenda.workers())),
        batch ->
            new Infect(
                arcs,
                graph.isDirected(),
                seedBlock,
                job.beta(),
                job.seed(),
                batch.from(),
                batch.to()),
        infected -> Arrays.setAll(sums, i -> sums[i] + infected[i]));
    then(
        () -> {
          double[] means = new double[graph.vertexCount()];
          Arrays.fill(means, Double.NaN);
          IntStream.range(0, seeds.length).forEach(i -> means[seeds[i]] = (double) sums[i] / runs);
          finish(new ScoreTable(graph, means));
        });
  }
}
