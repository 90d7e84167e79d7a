package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.internal.Checks;
import dev.troupe.match.Mapping;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Where a pattern occurs in a target, by VF2++ (Jüttner, Madarasi 2018). Immutable.
 *
 * <p>A match is a one-to-one map of the pattern's vertices that keeps edges, directions, self-loops
 * and labels; a pattern without labels ignores the target's. Each map counts, so a triangle occurs
 * six times in a triangle. The time can be exponential in the pattern, so give a timeout.
 */
public final class PatternSearch {
  /**
   * The job that finds some match. Which one may differ from run to run.
   *
   * @param search what to look for
   */
  public record First(PatternSearch search) implements Job<Optional<Mapping>> {}

  /**
   * The job that counts the matches, up to the limit.
   *
   * @param search what to look for
   */
  public record Count(PatternSearch search) implements Job<BigInteger> {}

  /**
   * The job that streams the matches, up to the limit, and then gives their number.
   *
   * @param search what to look for
   * @param sink gets each match once, in no set order, all on one thread of its own. The search
   *     waits for it, and fails if it throws
   */
  public record Each(PatternSearch search, Consumer<Mapping> sink) implements Job<Long> {}

  private final Graph pattern;
  private final Graph target;
  private final boolean induced;
  private final OptionalLong limit;

  private PatternSearch(Graph pattern, Graph target, boolean induced, OptionalLong limit) {
    this.pattern = pattern;
    this.target = target;
    this.induced = induced;
    this.limit = limit;
  }

  /**
   * A search in which the target may have further edges among the matched vertices.
   *
   * @throws BadInputException if only one is directed, or only the pattern has labels
   */
  public static PatternSearch of(Graph pattern, Graph target) {
    Checks.require(
        pattern.isDirected() == target.isDirected(), "one graph is directed and the other is not");
    Checks.require(
        !pattern.isLabelled() || target.isLabelled(),
        "the first graph has labels and the second has none; give it some");
    return new PatternSearch(pattern, target, false, OptionalLong.empty());
  }

  /** The same search, which also keeps non-edges and the absence of self-loops, or does not. */
  public PatternSearch induced(boolean value) {
    return new PatternSearch(pattern, target, value, limit);
  }

  /** The same search, which stops at this many matches. */
  public PatternSearch limit(long matches) {
    Checks.require(matches >= 1, "the limit must be 1 or more");
    return new PatternSearch(pattern, target, induced, OptionalLong.of(matches));
  }

  /** The most matches to count or stream. */
  public OptionalLong limit() {
    return limit;
  }

  /** Finds some match. */
  public First first() {
    return new First(this);
  }

  /** Counts the matches. */
  public Count count() {
    return new Count(this);
  }

  /** Streams the matches. */
  public Each each(Consumer<Mapping> sink) {
    return new Each(this, sink);
  }

  /** What to look for. */
  public Graph pattern() {
    return pattern;
  }

  /** Where to look. */
  public Graph target() {
    return target;
  }

  /** Whether non-edges are kept too. */
  public boolean isInduced() {
    return induced;
  }
}
