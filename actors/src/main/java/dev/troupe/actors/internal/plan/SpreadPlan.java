package dev.troupe.actors.internal.plan;

import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.ScoreTable;
import dev.troupe.job.Spread;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.Infect;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The SIR simulation: batches of runs, whose integer sums add up in any order. */
final class SpreadPlan extends Rounds<Scores> {
  private static final int BATCHES_PER_WORKER = 16;

  private final Spread job;
  private long done;

  SpreadPlan(Spread job, Agenda agenda) {
    super(agenda);
    this.job = job;
  }

  @Override
  void begin() {
    CsrGraph graph = CsrGraph.of(job.graph());
    int runs = job.beta() == 0 || job.beta() == 1 ? 1 : job.runs();
    int[] seeds = job.seeds().toArray();
    long[] sums = new long[seeds.length];
    BlockId<Adjacency> arcs =
        agenda.publish(() -> "arcs " + graph.fingerprint(), graph.out()::unweighted);
    BlockId<int[]> seedBlock = agenda.publish(seeds);
    agenda.progress("simulating", 0, runs);
    for (Batches.Batch batch :
        Batches.even(runs, run -> 1, 1 + runs / (BATCHES_PER_WORKER * agenda.workers()))) {
      agenda.issue(
          new Infect(
              arcs,
              graph.isDirected(),
              seedBlock,
              job.beta(),
              job.seed(),
              batch.from(),
              batch.to()),
          infected -> {
            Arrays.setAll(sums, i -> sums[i] + infected[i]);
            done += batch.cost();
            agenda.progress("simulating", done, runs);
          });
    }
    then(
        () -> {
          double[] means = new double[graph.vertexCount()];
          Arrays.fill(means, Double.NaN);
          IntStream.range(0, seeds.length).forEach(i -> means[seeds[i]] = (double) sums[i] / runs);
          finish(new ScoreTable(graph, means));
        });
  }
}
