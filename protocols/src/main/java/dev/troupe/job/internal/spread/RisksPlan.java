package dev.troupe.job.internal.spread;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.spread.Risks;
import dev.troupe.spread.internal.Epidemic;
import dev.troupe.spread.internal.RiskTotals;

/** Outbreaks from known cases: batches of runs, whose counts add up in any order. */
final class RisksPlan extends PhasedPlan<Risks> {
  private static final int BATCHES_PER_WORKER = 8;

  private record Prepared(Epidemic epidemic, Adjacency chances, RiskTotals totals) {}

  private final SpreadSpec job;
  private final int[] cases;

  RisksPlan(SpreadSpec job, int[] cases, JobContext context) {
    super(context);
    this.job = job;
    this.cases = cases;
  }

  @Override
  protected Phase<Risks> phases() {
    context.progress("simulating", 0, 0);
    return context
        .compute(
            () ->
                new Prepared(
                    job.epidemic(cases),
                    job.transmission().chances(job.arcs()),
                    new RiskTotals(job.graph().vertexCount())))
        .then(
            prepared ->
                simulate(prepared)
                    .then(
                        () ->
                            context.compute(
                                () ->
                                    prepared
                                        .totals()
                                        .risks(
                                            job.graph(),
                                            prepared.chances(),
                                            prepared.epidemic()))));
  }

  private Phase<?> simulate(Prepared prepared) {
    EpidemicTask.Model model =
        new EpidemicTask.Model(
            context.publishGraph(prepared.chances()), context.publish(prepared.epidemic()));
    return context
        .runBatches(
            "simulating",
            Batches.inGroups(
                prepared.epidemic().isCertain() ? 1 : job.runs(),
                1,
                BATCHES_PER_WORKER * context.workers()),
            batch -> new EpidemicTask.CaseRuns(model, job.seed(), batch.from(), batch.to()),
            prepared.totals()::add)
        .onFinish(unused -> model.blocks().forEach(context::release));
  }
}
