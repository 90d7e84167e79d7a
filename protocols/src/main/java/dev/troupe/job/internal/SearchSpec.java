package dev.troupe.job.internal;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Checks;
import dev.troupe.job.Job;
import dev.troupe.job.PatternSearch;
import dev.troupe.match.Mapping;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The one kind of {@link PatternSearch}, and its three jobs. */
public record SearchSpec(CsrGraph pattern, CsrGraph target, boolean isInduced, OptionalLong limit)
    implements PatternSearch {
  public record First(SearchSpec search) implements Job<Optional<Mapping>> {}

  public record Count(SearchSpec search) implements Job<BigInteger> {}

  public record Each(SearchSpec search, Consumer<Mapping> sink) implements Job<Long> {}

  public static SearchSpec of(Graph pattern, Graph target) {
    Checks.require(
        pattern.isDirected() == target.isDirected(), "one graph is directed and the other is not");
    Checks.require(
        !pattern.isLabelled() || target.isLabelled(),
        "the first graph has labels and the second has none; give it some");
    return new SearchSpec(CsrGraph.of(pattern), CsrGraph.of(target), false, OptionalLong.empty());
  }

  @Override
  public SearchSpec induced(boolean value) {
    return new SearchSpec(pattern, target, value, limit);
  }

  @Override
  public SearchSpec limit(long matches) {
    Checks.require(matches >= 1, "the limit must be 1 or more");
    return new SearchSpec(pattern, target, isInduced, OptionalLong.of(matches));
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
