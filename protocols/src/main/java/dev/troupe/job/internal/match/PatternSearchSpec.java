package dev.troupe.job.internal.match;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The implementation of {@link PatternSearch}. The nested records are its jobs. */
public record PatternSearchSpec(
    CsrGraph pattern, CsrGraph target, boolean isInduced, boolean isUnique, OptionalLong limit)
    implements PatternSearch {
  /** The matches that are on their way from one worker to a sink. */
  static final int LISTED_BYTES_PER_WORKER = 2 << 20;

  public record First(PatternSearchSpec search) implements PlannedJob<Optional<Mapping>> {
    @Override
    public MemoryNeed memory() {
      return search.memory(true);
    }

    @Override
    public Plan<Optional<Mapping>> plan(JobContext context, TaskSizes sizes) {
      return FirstMatchPlan.of(search, context, sizes.searchSteps());
    }
  }

  public record Count(PatternSearchSpec search) implements PlannedJob<BigInteger> {
    @Override
    public MemoryNeed memory() {
      return search.memory(false);
    }

    @Override
    public Plan<BigInteger> plan(JobContext context, TaskSizes sizes) {
      return new MatchCountPlan(search, context, sizes.searchSteps());
    }
  }

  public record PerVertex(PatternSearchSpec search) implements PlannedJob<VertexCounts> {
    @Override
    public MemoryNeed memory() {
      return search.memory(false);
    }

    @Override
    public Plan<VertexCounts> plan(JobContext context, TaskSizes sizes) {
      return new PlaceCountPlan(search, true, context, sizes.searchSteps())
          .map(PlaceCountPlan.Result::counts);
    }
  }

  public record Each(PatternSearchSpec search, Consumer<Mapping> sink) implements PlannedJob<Long> {
    @Override
    public MemoryNeed memory() {
      return search.memory(false).plus(0, LISTED_BYTES_PER_WORKER).withSink();
    }

    @Override
    public Plan<Long> plan(JobContext context, TaskSizes sizes) {
      return new EachMatchPlan(search, sink, context, sizes.searchSteps());
    }
  }

  /** The pattern loses its edge labels if the target has none. */
  public static PatternSearchSpec of(Graph pattern, Graph target) {
    CsrGraph wanted = CsrGraph.of(pattern);
    InputChecks.require(
        pattern.isDirected() == target.isDirected(), "one graph is directed and the other is not");
    InputChecks.require(
        !pattern.isLabelled() || pattern.vertexCount() == 0 || target.isLabelled(),
        "the first graph has labels and the second has none; give it some");
    InputChecks.require(
        target.hasEdgeLabels()
            || target.edgeCount() + target.selfLoopCount() == 0
            || wanted.edgeLabels().map(labels -> labels.distinct().size() <= 1).orElse(true),
        "the first graph has different labels on its edges and the second has none; give it some");
    return new PatternSearchSpec(
        target.hasEdgeLabels() || !wanted.hasEdgeLabels() ? wanted : wanted.replaceEdgeLabels(null),
        CsrGraph.of(target),
        false,
        false,
        OptionalLong.empty());
  }

  @Override
  public PatternSearchSpec induced(boolean value) {
    return new PatternSearchSpec(pattern, target, value, isUnique, limit);
  }

  @Override
  public PatternSearchSpec unique(boolean value) {
    return new PatternSearchSpec(pattern, target, isInduced, value, limit);
  }

  @Override
  public PatternSearchSpec limit(long matches) {
    return new PatternSearchSpec(pattern, target, isInduced, isUnique, checkedLimit(matches));
  }

  @Override
  public First first() {
    return new First(this);
  }

  @Override
  public Count count() {
    return new Count(this);
  }

  @Override
  public PerVertex perVertex() {
    requireNoLimit(limit);
    return new PerVertex(this);
  }

  @Override
  public Each each(Consumer<Mapping> sink) {
    return new Each(this, requireNonNull(sink));
  }

  /** The count, or the limit if that is less. */
  BigInteger limited(BigInteger count) {
    return limit.isPresent() ? count.min(BigInteger.valueOf(limit.getAsLong())) : count;
  }

  /** What a search needs that keeps no domains. */
  MemoryNeed memoryWithoutDomains() {
    return MemoryNeed.of(target, 128, 24).andPerWorker(48, 0).plus(0, 64.0 * pattern.vertexCount());
  }

  MemoryNeed memory(boolean firstMatch) {
    return memoryWithoutDomains()
        .plus(
            ForwardCheckingProblem.matrixBytes(
                pattern.vertexCount(), target.vertexCount(), firstMatch),
            ForwardCheckingProblem.domainBytes(
                pattern.vertexCount(), target.vertexCount(), firstMatch));
  }

  static OptionalLong checkedLimit(long matches) {
    InputChecks.require(matches >= 1, "the limit must be 1 or more");
    return OptionalLong.of(matches);
  }

  static void requireNoLimit(OptionalLong limit) {
    InputChecks.require(limit.isEmpty(), "counts for each vertex take no limit");
  }
}
