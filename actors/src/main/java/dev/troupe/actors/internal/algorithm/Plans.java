package dev.troupe.actors.internal.algorithm;

import dev.troupe.actors.internal.algorithm.bfs.PartitionedBfsPlan;
import dev.troupe.actors.internal.algorithm.bfs.SharedBfsPlan;
import dev.troupe.actors.internal.algorithm.centrality.BetweennessPlan;
import dev.troupe.actors.internal.algorithm.centrality.CentralityPlan;
import dev.troupe.actors.internal.algorithm.centrality.ClosenessPlan;
import dev.troupe.actors.internal.algorithm.communities.CommunitiesPlan;
import dev.troupe.actors.internal.algorithm.distance.DistanceTablePlan;
import dev.troupe.actors.internal.algorithm.distance.HubLabelsPlan;
import dev.troupe.actors.internal.algorithm.distance.ShortestPathsPlan;
import dev.troupe.actors.internal.algorithm.exf.ExpectedForcePlan;
import dev.troupe.actors.internal.algorithm.exf.WeightedForcePlan;
import dev.troupe.actors.internal.algorithm.glr.GlrPlan;
import dev.troupe.actors.internal.algorithm.match.CollectionPlan;
import dev.troupe.actors.internal.algorithm.match.EachMatchPlan;
import dev.troupe.actors.internal.algorithm.match.FirstMatchPlan;
import dev.troupe.actors.internal.algorithm.match.IsomorphismPlan;
import dev.troupe.actors.internal.algorithm.match.MatchCountPlan;
import dev.troupe.actors.internal.algorithm.match.PlaceCountPlan;
import dev.troupe.actors.internal.algorithm.motif.CensusPlan;
import dev.troupe.actors.internal.algorithm.spread.SpreadPlan;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Plan;
import dev.troupe.actors.internal.plan.TaskSizes;
import dev.troupe.graph.Graph;
import dev.troupe.job.Job;
import dev.troupe.job.internal.BetweennessSpec;
import dev.troupe.job.internal.BfsSpec;
import dev.troupe.job.internal.CentralitySpec;
import dev.troupe.job.internal.ClosenessSpec;
import dev.troupe.job.internal.CollectionSearchSpec;
import dev.troupe.job.internal.CommunitiesSpec;
import dev.troupe.job.internal.DistanceTableSpec;
import dev.troupe.job.internal.ExpectedForceSpec;
import dev.troupe.job.internal.GlrSpec;
import dev.troupe.job.internal.HubLabelsSpec;
import dev.troupe.job.internal.IsomorphismSpec;
import dev.troupe.job.internal.MotifCensusSpec;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.job.internal.ShortestPathsSpec;
import dev.troupe.job.internal.SpreadSpec;

/** Which plan runs which job. */
public final class Plans {
  private Plans() {}

  @SuppressWarnings("unchecked") // Each kind of job fixes R, which Java cannot follow.
  public static <R> Plan<R> of(Job<R> job, JobContext context, TaskSizes sizes) {
    return (Plan<R>) choose(job, context, sizes);
  }

  private static Plan<?> choose(Job<?> job, JobContext context, TaskSizes sizes) {
    if (job instanceof BfsSpec search) {
      return context.sharesMemory() && search.graph() instanceof Graph
          ? new SharedBfsPlan(search, context, sizes.sequentialLevelEdges())
          : new PartitionedBfsPlan(search, context);
    }
    if (job instanceof ExpectedForceSpec force) {
      return force.isWeighted()
          ? new WeightedForcePlan(force, context, sizes)
          : new ExpectedForcePlan(force, context, sizes);
    }
    if (job instanceof HubLabelsSpec labels) {
      return new HubLabelsPlan(labels, context);
    }
    if (job instanceof DistanceTableSpec.Rows rows) {
      return DistanceTablePlan.collecting(rows.table(), context);
    }
    if (job instanceof DistanceTableSpec.Each each) {
      return new DistanceTablePlan(each.table(), each.sink(), context);
    }
    if (job instanceof ShortestPathsSpec pairs) {
      return new ShortestPathsPlan(pairs, context);
    }
    if (job instanceof IsomorphismSpec graphs) {
      return new IsomorphismPlan(graphs.search(), context, sizes.searchSteps());
    }
    if (job instanceof PatternSearchSpec.First first) {
      return FirstMatchPlan.of(first.search(), context, sizes.searchSteps());
    }
    if (job instanceof PatternSearchSpec.Count count) {
      return new MatchCountPlan(count.search(), context, sizes.searchSteps());
    }
    if (job instanceof PatternSearchSpec.Each each) {
      return new EachMatchPlan(each.search(), each.sink(), context, sizes.searchSteps());
    }
    if (job instanceof PatternSearchSpec.PerVertex counts) {
      return new PlaceCountPlan(counts.search(), true, context, sizes.searchSteps())
          .map(PlaceCountPlan.Result::counts);
    }
    if (job instanceof CollectionSearchSpec.Question question) {
      return new CollectionPlan(question, context, sizes.searchSteps());
    }
    if (job instanceof MotifCensusSpec census) {
      return CensusPlan.ofAll(census, context, sizes.searchSteps());
    }
    if (job instanceof CommunitiesSpec communities) {
      return new CommunitiesPlan(communities, context, sizes);
    }
    if (job instanceof GlrSpec rank) {
      return new GlrPlan(rank, context, sizes);
    }
    if (job instanceof SpreadSpec spread) {
      return new SpreadPlan(spread, context);
    }
    if (job instanceof CentralitySpec centrality) {
      return new CentralityPlan(centrality, context);
    }
    if (job instanceof ClosenessSpec closeness) {
      return new ClosenessPlan(closeness, context);
    }
    if (job instanceof BetweennessSpec betweenness) {
      return new BetweennessPlan(betweenness, context, sizes);
    }
    throw new IllegalArgumentException("no plan for " + job);
  }
}
