package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.job.internal.match.CollectionSearchSpec;
import dev.troupe.job.internal.match.PatternSearchSpec;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ObjIntConsumer;

/**
 * A {@link PatternSearch} in each of many targets, such as molecules, which the workers share among
 * them. Immutable.
 *
 * <p>Each job gives the number of targets that have a match. Its sink gets the results of only
 * those, each with the target's index, in the order of the targets and on one thread of its own.
 * The search waits for the sink, and fails if it throws.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface CollectionSearch {
  /**
   * A search in which a target may have further edges among the matched vertices.
   *
   * @throws BadInputException if {@link PatternSearch#of} would refuse one of the targets
   */
  static CollectionSearch of(Graph pattern, List<? extends Graph> targets) {
    return new CollectionSearchSpec(
        targets.stream().map(target -> PatternSearchSpec.of(pattern, target)).toList(),
        false,
        false,
        OptionalLong.empty());
  }

  /** The same search, which also keeps non-edges and the absence of self-loops, or does not. */
  CollectionSearch induced(boolean value);

  /** The same search, which counts or lists one map for each place, or every map. */
  CollectionSearch unique(boolean value);

  /** The same search, which stops at this many matches in each target. */
  CollectionSearch limit(long matches);

  /** The job that finds some match in each target. */
  Job<Integer> first(ObjIntConsumer<Mapping> sink);

  /** The job that lists the matches in each target. */
  Job<Integer> each(ObjIntConsumer<Mapping> sink);

  /** The job that counts the matches in each target. */
  Job<Integer> count(ObjIntConsumer<BigInteger> sink);

  /**
   * The job that counts the places that hold each vertex of each target.
   *
   * @throws BadInputException if the search has a limit
   */
  Job<Integer> perVertex(ObjIntConsumer<VertexCounts> sink);
}
