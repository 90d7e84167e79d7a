package dev.troupe.actors.internal.plan;

import dev.troupe.graph.Graph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.Communities;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.HubLabels;
import dev.troupe.job.Isomorphism;
import dev.troupe.job.Job;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.Spread;

/** Which plan runs which job. */
public final class Plans {
  private Plans() {}

  @SuppressWarnings("unchecked") // Each kind of job fixes R, which Java cannot follow.
  public static <R> Plan<R> of(Job<R> job, Agenda agenda) {
    return (Plan<R>) choose(job, agenda);
  }

  private static Plan<?> choose(Job<?> job, Agenda agenda) {
    if (job instanceof BreadthFirst search) {
      return agenda.sharesMemory() && search.graph() instanceof Graph
          ? new SharedBfsPlan(search, agenda, SharedBfsPlan.THIN_EDGES)
          : new PartitionedBfsPlan(search, agenda);
    }
    if (job instanceof ExpectedForce force) {
      return new ExpectedForcePlan(force, agenda);
    }
    if (job instanceof HubLabels labels) {
      return new HubLabelsPlan(labels, agenda);
    }
    if (job instanceof Isomorphism graphs) {
      return new IsomorphismPlan(graphs.first(), graphs.second(), agenda, SearchRounds.STEPS);
    }
    if (job instanceof PatternSearch.First first) {
      return FirstMatchPlan.of(first.search(), agenda, SearchRounds.STEPS);
    }
    if (job instanceof PatternSearch.Count count) {
      return new CountPlan(count.search(), agenda, SearchRounds.STEPS);
    }
    if (job instanceof PatternSearch.Each each) {
      return new EachMatchPlan(each.search(), each.sink(), agenda, SearchRounds.STEPS);
    }
    if (job instanceof Communities communities) {
      return new CommunitiesPlan(communities, agenda);
    }
    if (job instanceof GatewayLocalRank rank) {
      return new GlrPlan(rank, agenda);
    }
    if (job instanceof Spread spread) {
      return new SpreadPlan(spread, agenda);
    }
    throw new IllegalArgumentException("no plan for " + job);
  }
}
