package dev.troupe.actors.internal.algorithm.spread;

import dev.troupe.actors.internal.plan.Batches;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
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
import java.util.PrimitiveIterator;
import java.util.stream.Stream;

/** The SIR simulation: batches of runs, whose integer sums add up in any order. */
public final class SpreadPlan extends PhasedPlan<Scores> {
  private static final int BATCHES_PER_WORKER = 16;

  /** For each seed, the vertices that it has infected in all runs together. */
  private record Totals(int[] seeds, long[] infected, int runs) {
    void add(long[] more) {
      for (int i = 0; i < infected.length; i++) {
        infected[i] += more[i];
      }
    }
  }

  private final SpreadSpec job;

  public SpreadPlan(SpreadSpec job, JobContext context) {
    super(context, job.graph()::fingerprint);
    this.job = job;
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("simulating", 0, 0);
    return context
        .compute(this::listSeeds)
        .then(this::simulate)
        .then(totals -> context.compute(() -> means(totals)));
  }

  private int[] listSeeds() {
    PrimitiveIterator.OfInt seeds = job.seeds().stream().iterator();
    return SlicedLoops.map(job.seeds().count(), i -> seeds.nextInt());
  }

  private Phase<Totals> simulate(int[] seeds) {
    CsrGraph graph = job.graph();
    Totals totals =
        new Totals(
            seeds, new long[seeds.length], job.beta() == 0 || job.beta() == 1 ? 1 : job.runs());
    BlockId<Adjacency> arcs = context.publish(contentKey("arcs"), graph.out().unweighted());
    BlockId<int[]> seedBlock = context.publish(seeds);
    return context
        .runBatches(
            "simulating",
            Batches.inGroups(totals.runs(), 1, BATCHES_PER_WORKER * context.workers()),
            batch ->
                new OutbreakRunsTask(
                    arcs,
                    graph.isDirected(),
                    seedBlock,
                    job.beta(),
                    job.seed(),
                    batch.from(),
                    batch.to()),
            totals::add)
        .onFinish(unused -> Stream.of(arcs, seedBlock).forEach(context::release))
        .map(unused -> totals);
  }

  private Scores means(Totals totals) {
    double[] means = new double[job.graph().vertexCount()];
    Arrays.fill(means, Double.NaN);
    SlicedLoops.forEach(
        totals.seeds().length,
        i -> means[totals.seeds()[i]] = (double) totals.infected()[i] / totals.runs());
    return new ArrayScores(job.graph(), means);
  }
}
