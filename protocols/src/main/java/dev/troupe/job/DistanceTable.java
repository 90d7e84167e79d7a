package dev.troupe.job;

import dev.troupe.distance.DistanceRow;
import dev.troupe.graph.Graph;
import dev.troupe.job.internal.distance.DistanceTableSpec;
import java.util.List;
import java.util.function.Consumer;

/**
 * The distances from some sources to some targets in a graph that has no index, by one search for
 * each source. A search stops once it has found all that is asked. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface DistanceTable {
  /** The hops from these sources to every vertex. */
  static DistanceTable from(Graph graph, int... sources) {
    return DistanceTableSpec.of(graph, sources);
  }

  /** The same table, with these targets in this order. */
  DistanceTable to(int... targets);

  /** The same table by the weights, none of which may be negative, or by hops. */
  DistanceTable weighted(boolean value);

  /** The same table, with only the targets that are at most this far away. */
  DistanceTable within(double distance);

  /**
   * The same table, with only each source's nearest targets, nearest first. Ties go to the earlier
   * vertex.
   */
  DistanceTable nearest(int count);

  /** The job that gives a row for each source, in their order. */
  Job<List<DistanceRow>> rows();

  /**
   * The job that streams those rows, and then gives their number.
   *
   * @param sink gets the rows in order, all on one thread of its own. The searches wait for it, and
   *     fail if it throws
   */
  Job<Integer> each(Consumer<DistanceRow> sink);
}
