package dev.troupe.actors.internal.algorithm.spread;

import dev.troupe.actors.internal.plan.Batches;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.SpreadSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.spread.OutbreakRunsTask;
import dev.troupe.spread.internal.SirSimulation;
import dev.troupe.spread.internal.Transmission;
import java.util.Arrays;
import java.util.stream.Stream;

/** The SIR simulation: batches of runs, whose integer sums add up in any order. */
public final class SpreadPlan extends PhasedPlan<Scores> {
  private static final int BATCHES_PER_WORKER = 16;

  /** The one run of a certain infection may count exactly for as long as this many runs would. */
  private static final int CERTAIN_RUN_FACTOR = 256;

  private record Prepared(
      Transmission transmission, Adjacency chances, int[] seeds, long[] immune) {}

  /** For each seed, the vertices that it has infected in all runs together. */
  private static final class Totals {
    final Prepared prepared;
    final long[] infected;
    final int runs;
    boolean estimated;

    Totals(Prepared prepared, int runs) {
      this.prepared = prepared;
      this.runs = runs;
      infected = new long[prepared.seeds().length];
    }

    void add(SirSimulation.Sums more) {
      estimated |= more.estimated();
      for (int i = 0; i < infected.length; i++) {
        infected[i] += more.infected()[i];
      }
    }
  }

  private final SpreadSpec job;
  private final CsrGraph graph;

  public SpreadPlan(SpreadSpec job, JobContext context) {
    super(context, job.graph()::fingerprint);
    this.job = job;
    graph = job.graph();
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("simulating", 0, 0);
    return context
        .compute(this::prepare)
        .then(this::simulate)
        .then(totals -> context.compute(() -> means(totals)));
  }

  private Prepared prepare() {
    if (job.isWeighted()) {
      LengthScale.requireWeights(graph, false);
    }
    long[] immune = Bitmaps.of(job.immuneVertices(), graph.vertexCount());
    int[] seeds = job.seeds().stream().filter(v -> !Bitmaps.get(immune, v)).toArray();
    Transmission transmission = job.transmission();
    return new Prepared(transmission, transmission.chances(job.arcs()), seeds, immune);
  }

  /** If nothing is left to chance, one run is enough, unless it had to estimate. */
  private Phase<Totals> simulate(Prepared prepared) {
    if (!prepared.transmission().isCertain()) {
      return simulate(prepared, job.runs(), 1);
    }
    return simulate(prepared, 1, CERTAIN_RUN_FACTOR)
        .then(one -> one.estimated ? simulate(prepared, job.runs(), 1) : Phase.finished(one));
  }

  private Phase<Totals> simulate(Prepared prepared, int runs, int exactFactor) {
    Totals totals = new Totals(prepared, runs);
    Transmission transmission = prepared.transmission();
    BlockId<Adjacency> arcs =
        context.publish(
            contentKey(job.isWeighted() ? "chances " + transmission.rate() : "arcs"),
            prepared.chances());
    BlockId<SirSimulation.Setting> setting =
        context.publish(
            new SirSimulation.Setting(
                graph.isDirected(),
                transmission.beta(),
                prepared.seeds(),
                prepared.immune(),
                job.seed(),
                exactFactor * SirSimulation.exactSteps(graph.out())));
    return context
        .runBatches(
            "simulating",
            Batches.inGroups(runs, 1, BATCHES_PER_WORKER * context.workers()),
            batch -> new OutbreakRunsTask(arcs, setting, batch.from(), batch.to()),
            totals::add)
        .onFinish(unused -> Stream.of(arcs, setting).forEach(context::release))
        .map(unused -> totals);
  }

  /** A mean of estimates may lie outside what is possible, and is then cut back. */
  private Scores means(Totals totals) {
    int[] seeds = totals.prepared.seeds();
    double[] means = new double[graph.vertexCount()];
    Arrays.fill(means, Double.NaN);
    int susceptible = means.length - Bitmaps.count(totals.prepared.immune());
    SlicedLoops.forEach(
        seeds.length,
        i ->
            means[seeds[i]] =
                Math.max(1, Math.min(susceptible, (double) totals.infected[i] / totals.runs)));
    return new ArrayScores(graph, means);
  }
}
