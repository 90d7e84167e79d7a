package dev.troupe.job.internal.spread;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.spread.Outbreaks;
import dev.troupe.spread.internal.Epidemic;
import dev.troupe.spread.internal.OutbreakTotals;
import dev.troupe.spread.internal.SirSimulation;
import java.util.stream.Stream;

/** The SIR simulation: batches of runs, whose integer sums add up in any order. */
public final class SpreadPlan extends PhasedPlan<Outbreaks> {
  private static final int BATCHES_PER_WORKER = 16;

  /** With β = 1 all runs are alike, so we make one, and give it the time of this many. */
  private static final int CERTAIN_RUN_FACTOR = 256;

  private record Prepared(Epidemic epidemic, Adjacency chances, int[] seeds) {}

  private final SpreadSpec job;
  private final CsrGraph graph;
  private final int large;

  /** With a {@code large} of 0, the result has only the means and their overall margin. */
  public SpreadPlan(SpreadSpec job, int large, JobContext context) {
    super(context);
    this.job = job;
    this.large = large;
    graph = job.graph();
  }

  @Override
  protected Phase<Outbreaks> phases() {
    context.progress("simulating", 0, 0);
    return context
        .compute(this::prepare)
        .then(
            prepared ->
                simulate(prepared)
                    .then(
                        totals ->
                            context.compute(
                                () -> totals.outbreaks(graph, prepared.epidemic().isCertain()))));
  }

  private Prepared prepare() {
    Epidemic epidemic = job.epidemic(new int[0]);
    int[] seeds = job.scored().stream().filter(v -> !Bitmaps.get(epidemic.immune(), v)).toArray();
    return new Prepared(epidemic, job.transmission().chances(job.arcs()), seeds);
  }

  /** If nothing is left to chance, one run is enough, unless it had to estimate. */
  private Phase<OutbreakTotals> simulate(Prepared prepared) {
    if (!prepared.epidemic().isCertain()) {
      return simulate(prepared, job.runs(), 1);
    }
    return simulate(prepared, 1, CERTAIN_RUN_FACTOR)
        .then(one -> one.isEstimated() ? simulate(prepared, job.runs(), 1) : Phase.finished(one));
  }

  private Phase<OutbreakTotals> simulate(Prepared prepared, int runs, int exactFactor) {
    SirSimulation.Setting shared =
        new SirSimulation.Setting(
            graph.isDirected(),
            prepared.epidemic().beta(),
            prepared.seeds(),
            prepared.epidemic().immune(),
            job.seed(),
            exactFactor * SirSimulation.exactSteps(graph.out()),
            large);
    OutbreakTotals totals = new OutbreakTotals(shared, runs);
    BlockId<Adjacency> arcs = context.publishGraph(prepared.chances());
    BlockId<SirSimulation.Setting> setting = context.publish(shared);
    return context
        .runBatches(
            "simulating",
            Batches.inGroups(runs, 1, BATCHES_PER_WORKER * context.workers()),
            batch -> new OutbreakRunsTask(arcs, setting, batch.from(), batch.to()),
            totals::add)
        .onFinish(unused -> Stream.of(arcs, setting).forEach(context::release))
        .map(unused -> totals);
  }
}
