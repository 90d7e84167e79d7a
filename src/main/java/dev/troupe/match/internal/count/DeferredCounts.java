package dev.troupe.match.internal.count;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.ExactSums;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.search.MatchCounter;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Amounts that are to be added to the count of every vertex in a set. They are summed for each set
 * and spread over it later, so a hub's neighbours are not visited again for each match that holds
 * the hub.
 */
final class DeferredCounts {
  private final CountingProblem problem;
  private final SortedVertices[] sets;

  /** For each relation, the amounts by row. */
  private final ExactSums[] ofRows;

  /** For each intersection of several rows, the amount for its present vertices. */
  private final BigInteger[] ofIntersections;

  /** The amounts that have been spread, by the target's own numbers of its vertices. */
  private final MatchCounter spread = new MatchCounter(true);

  DeferredCounts(CountingProblem problem, SortedVertices[] sets) {
    this.problem = problem;
    this.sets = sets;
    ofRows = new ExactSums[problem.relations().size()];
    Arrays.setAll(ofRows, relation -> new ExactSums());
    ofIntersections = new BigInteger[sets.length];
    Arrays.fill(ofIntersections, BigInteger.ZERO);
  }

  /** Adds an amount for each vertex of a set. If that is a single row, {@code row} says which. */
  void add(int set, int row, BigInteger amount) {
    CountingProblem.Intersection intersection = problem.intersections().get(set);
    if (intersection.parent() < 0) {
      ofRows[intersection.relation()].add(row, amount);
    } else {
      ofIntersections[set] = ofIntersections[set].add(amount);
    }
  }

  /** Spreads the amount of an intersection, which must be done before it changes. */
  void release(int set) {
    if (ofIntersections[set].signum() != 0) {
      spread(ofIntersections[set], sets[set].vertices, sets[set].from, sets[set].to);
      ofIntersections[set] = BigInteger.ZERO;
    }
  }

  /** Moves all amounts to a counter. */
  void drainTo(MatchCounter counter) {
    IntStream.range(0, sets.length).forEach(this::release);
    for (int relation = 0; relation < ofRows.length; relation++) {
      Adjacency rows = problem.relations().get(relation);
      ofRows[relation]
          .drain()
          .forEach(
              (amount, row) ->
                  spread(amount, rows.targets(), rows.offsets()[row], rows.offsets()[row + 1]));
    }
    counter.add(spread.drain());
  }

  private void spread(BigInteger amount, int[] vertices, int from, int to) {
    SlicedLoops.forEach(
        to - from, i -> spread.addAt(problem.original()[vertices[from + i]], amount));
    Coroutine.checkpoint(Math.min(to - from, WorkMeter.STEPS_PER_CHECKPOINT));
  }
}
