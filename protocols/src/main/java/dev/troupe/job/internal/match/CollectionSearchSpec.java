package dev.troupe.job.internal.match;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Graph;
import dev.troupe.job.CollectionSearch;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ObjIntConsumer;

/**
 * The implementation of {@link CollectionSearch}.
 *
 * @param pairs the pattern with each target, without the settings
 */
public record CollectionSearchSpec(
    List<PatternSearchSpec> pairs, boolean isInduced, boolean isUnique, OptionalLong limit)
    implements CollectionSearch {
  /** The four jobs. */
  public sealed interface Question extends PlannedJob<Integer> {
    CollectionSearchSpec search();

    /**
     * One target at a time gets a search of its own, while the matches of a window of others wait.
     */
    @Override
    default MemoryNeed memory() {
      List<PatternSearchSpec> pairs = search().pairs();
      return pairs.stream()
          .map(pair -> pair.memory(this instanceof First))
          .max(Comparator.comparingLong(MemoryNeed::shared))
          .orElseGet(() -> MemoryNeed.of(Graph.undirected().build(), 0, 0))
          .plus(
              CollectionPlan.mostListedBytes(pairs.size()),
              PatternSearchSpec.LISTED_BYTES_PER_WORKER)
          .withSink();
    }

    @Override
    default Plan<Integer> plan(JobContext context, TaskSizes sizes) {
      return new CollectionPlan(this, context, sizes.searchSteps());
    }
  }

  public record First(CollectionSearchSpec search, ObjIntConsumer<Mapping> sink)
      implements Question {}

  public record Each(CollectionSearchSpec search, ObjIntConsumer<Mapping> sink)
      implements Question {}

  public record Count(CollectionSearchSpec search, ObjIntConsumer<BigInteger> sink)
      implements Question {}

  public record PerVertex(CollectionSearchSpec search, ObjIntConsumer<VertexCounts> sink)
      implements Question {}

  /** The search in one of the targets. */
  public PatternSearchSpec in(int target) {
    return new PatternSearchSpec(
        pairs.get(target).pattern(), pairs.get(target).target(), isInduced, isUnique, limit);
  }

  @Override
  public CollectionSearchSpec induced(boolean value) {
    return new CollectionSearchSpec(pairs, value, isUnique, limit);
  }

  @Override
  public CollectionSearchSpec unique(boolean value) {
    return new CollectionSearchSpec(pairs, isInduced, value, limit);
  }

  @Override
  public CollectionSearchSpec limit(long matches) {
    return new CollectionSearchSpec(
        pairs, isInduced, isUnique, PatternSearchSpec.checkedLimit(matches));
  }

  @Override
  public First first(ObjIntConsumer<Mapping> sink) {
    return new First(this, requireNonNull(sink));
  }

  @Override
  public Each each(ObjIntConsumer<Mapping> sink) {
    return new Each(this, requireNonNull(sink));
  }

  @Override
  public Count count(ObjIntConsumer<BigInteger> sink) {
    return new Count(this, requireNonNull(sink));
  }

  @Override
  public PerVertex perVertex(ObjIntConsumer<VertexCounts> sink) {
    PatternSearchSpec.requireNoLimit(limit);
    return new PerVertex(this, requireNonNull(sink));
  }
}
