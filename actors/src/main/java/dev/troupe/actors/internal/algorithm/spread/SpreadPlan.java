package dev.troupe.actors.internal.algorithm.spread;

import dev.troupe.actors.internal.plan.Batches;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.SpreadSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.spread.OutbreakRunsTask;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/** The SIR simulation: batches of runs, whose integer sums add up in any order. */
public final class SpreadPlan extends PhasedPlan<Scores> {
  private static final int BATCHES_PER_WORKER = 16;

  private final SpreadSpec job;

  public SpreadPlan(SpreadSpec job, JobContext context) {
    super(context, job.graph());
    this.job = job;
  }

  @Override
  public void begin() {
    context.progress("simulating", 0, 0);
    compute(this::listSeeds, this::simulate);
  }

  private int[] listSeeds() {
    PrimitiveIterator.OfInt seeds = job.seeds().stream().iterator();
    return SlicedLoops.map(job.seeds().count(), i -> seeds.nextInt());
  }

  private void simulate(int[] seeds) {
    long[] sums = new long[seeds.length];
    CsrGraph graph = job.graph();
    int runs = job.beta() == 0 || job.beta() == 1 ? 1 : job.runs();
    BlockId<Adjacency> arcs = context.publish(contentKey("arcs"), graph.out().unweighted());
    BlockId<int[]> seedBlock = context.publish(seeds);
    issueAll(
        "simulating",
        batches(runs),
        batch ->
            new OutbreakRunsTask(
                arcs,
                graph.isDirected(),
                seedBlock,
                job.beta(),
                job.seed(),
                batch.from(),
                batch.to()),
        infected -> {
          for (int i = 0; i < sums.length; i++) {
            sums[i] += infected[i];
          }
        });
    then(
        () -> {
          context.release(arcs);
          context.release(seedBlock);
          compute(() -> means(seeds, sums, runs), this::finish);
        });
  }

  /** There may be billions of runs, so this does not visit each. */
  private List<Batches.Batch> batches(int runs) {
    long each = 1L + runs / (BATCHES_PER_WORKER * context.workers());
    return LongStream.iterate(0, from -> from < runs, from -> from + each)
        .mapToObj(
            from -> {
              long to = Math.min(runs, from + each);
              return new Batches.Batch((int) from, (int) to, to - from);
            })
        .toList();
  }

  private Scores means(int[] seeds, long[] sums, int runs) {
    double[] means = new double[job.graph().vertexCount()];
    Arrays.fill(means, Double.NaN);
    SlicedLoops.forEach(seeds.length, i -> means[seeds[i]] = (double) sums[i] / runs);
    return new ArrayScores(job.graph(), means);
  }
}
