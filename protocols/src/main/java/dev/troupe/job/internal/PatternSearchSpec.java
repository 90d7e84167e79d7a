package dev.troupe.job.internal;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.Job;
import dev.troupe.job.PatternSearch;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The implementation of {@link PatternSearch}. The nested records are its jobs. */
public record PatternSearchSpec(
    CsrGraph pattern, CsrGraph target, boolean isInduced, boolean isUnique, OptionalLong limit)
    implements PatternSearch {
  public record First(PatternSearchSpec search) implements Job<Optional<Mapping>> {}

  public record Count(PatternSearchSpec search) implements Job<BigInteger> {}

  public record PerVertex(PatternSearchSpec search) implements Job<VertexCounts> {}

  public record Each(PatternSearchSpec search, Consumer<Mapping> sink) implements Job<Long> {}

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
    return new Each(this, sink);
  }

  static OptionalLong checkedLimit(long matches) {
    InputChecks.require(matches >= 1, "the limit must be 1 or more");
    return OptionalLong.of(matches);
  }

  static void requireNoLimit(OptionalLong limit) {
    InputChecks.require(limit.isEmpty(), "counts for each vertex take no limit");
  }
}
