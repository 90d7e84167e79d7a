package dev.troupe.job.internal.centrality;

import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Betweenness;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;

/** The implementation of {@link Betweenness}. */
public record BetweennessSpec(CsrGraph graph, SourceSample sample, boolean hasLengths)
    implements Betweenness, PlannedJob<Scores> {
  @Override
  public Betweenness samples(int count) {
    return new BetweennessSpec(graph, new SourceSample(count, sample.seed()), hasLengths);
  }

  @Override
  public Betweenness seed(long value) {
    return new BetweennessSpec(graph, new SourceSample(sample.size(), value), hasLengths);
  }

  @Override
  public Betweenness lengths(boolean value) {
    return new BetweennessSpec(graph, sample, value);
  }

  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 112, hasLengths ? 64 : 16).andPerWorker(48, 12);
  }

  @Override
  public Plan<Scores> plan(JobContext context, TaskSizes sizes) {
    return new BetweennessPlan(this, context, sizes);
  }
}
