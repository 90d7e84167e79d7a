package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.job.internal.match.PatternSearchSpec;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Where a pattern occurs in a target, by VF2++ (Jüttner, Madarasi 2018). Immutable.
 *
 * <p>A match is a one-to-one map of the pattern's vertices that keeps edges, directions, self-loops
 * and the labels of vertices and edges. A pattern without labels ignores the target's, and a target
 * without edge labels ignores the pattern's if they are all alike.
 *
 * <p>Each map counts, so a triangle occurs six times in a triangle. Maps that differ only by a
 * symmetry of the pattern are one <em>place</em>, and a pattern's count in itself is the number of
 * its symmetries. The time can be exponential in the pattern, so give a timeout.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface PatternSearch {
  /**
   * A search in which the target may have further edges among the matched vertices.
   *
   * @throws BadInputException if only one is directed, or only the pattern has labels
   */
  static PatternSearch of(Graph pattern, Graph target) {
    return PatternSearchSpec.of(pattern, target);
  }

  /** The same search, which also keeps non-edges and the absence of self-loops, or does not. */
  PatternSearch induced(boolean value);

  /** The same search, which counts or lists one map for each place, or every map. */
  PatternSearch unique(boolean value);

  /** The same search, which stops at this many matches. */
  PatternSearch limit(long matches);

  /** The job that finds some match. Which one may differ from run to run. */
  Job<Optional<Mapping>> first();

  /** The job that counts the matches, up to the limit. */
  Job<BigInteger> count();

  /**
   * The job that counts the places that hold each vertex of the target.
   *
   * @throws BadInputException if the search has a limit
   */
  Job<VertexCounts> perVertex();

  /**
   * The job that streams the matches, up to the limit, and then gives their number.
   *
   * @param sink gets each match once, in no set order, all on one thread of its own. The search
   *     waits for it, and fails if it throws
   */
  Job<Long> each(Consumer<Mapping> sink);
}
