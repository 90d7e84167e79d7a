package dev.troupe.job.internal;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.Job;
import dev.troupe.job.PatternSearch;
import dev.troupe.match.Mapping;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * The implementation of {@link PatternSearch}. The nested records are its three jobs: find the
 * first match, count the matches, and stream each match.
 */
public record PatternSearchSpec(
    CsrGraph pattern, CsrGraph target, boolean isInduced, OptionalLong limit)
    implements PatternSearch {
  public record First(PatternSearchSpec search) implements Job<Optional<Mapping>> {}

  public record Count(PatternSearchSpec search) implements Job<BigInteger> {}

  public record Each(PatternSearchSpec search, Consumer<Mapping> sink) implements Job<Long> {}

  public static PatternSearchSpec of(Graph pattern, Graph target) {
    InputChecks.require(
        pattern.isDirected() == target.isDirected(), "one graph is directed and the other is not");
    InputChecks.require(
        !pattern.isLabelled() || target.isLabelled(),
        "the first graph has labels and the second has none; give it some");
    return new PatternSearchSpec(
        CsrGraph.of(pattern), CsrGraph.of(target), false, OptionalLong.empty());
  }

  @Override
  public PatternSearchSpec induced(boolean value) {
    return new PatternSearchSpec(pattern, target, value, limit);
  }

  @Override
  public PatternSearchSpec limit(long matches) {
    InputChecks.require(matches >= 1, "the limit must be 1 or more");
    return new PatternSearchSpec(pattern, target, isInduced, OptionalLong.of(matches));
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
  public Each each(Consumer<Mapping> sink) {
    return new Each(this, sink);
  }
}
