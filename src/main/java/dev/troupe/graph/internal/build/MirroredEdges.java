package dev.troupe.graph.internal.build;

import dev.troupe.internal.ParallelLoops;
import dev.troupe.internal.Rng;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/**
 * Finds out whether a list has every edge just as often in one direction as in the other, as many
 * undirected files do, and if so drops one direction. That halves the work of building the graph.
 *
 * <p>The two directions are compared by sums of 64-bit hashes. The salt is drawn anew each time, so
 * for any list the chance of a false match is about 2<sup>-64</sup>.
 */
final class MirroredEdges {
  private MirroredEdges() {}

  /** Returns how many edges it dropped. Weighted lists are left as they are. */
  static long dropOneDirection(List<EdgeBatch> batches) {
    if (batches.stream().anyMatch(EdgeBatch::isWeighted)
        || sum(batches, MirroredEdges::balance) != 0) {
      return 0;
    }
    long salt = ThreadLocalRandom.current().nextLong();
    return sum(batches, batch -> hashBalance(batch, salt)) == 0
        ? sum(batches, EdgeBatch::dropDescending)
        : 0;
  }

  private static long sum(List<EdgeBatch> batches, ToLongFunction<EdgeBatch> term) {
    long[] terms = new long[batches.size()];
    ParallelLoops.forEach(terms.length, b -> terms[b] = term.applyAsLong(batches.get(b)));
    return LongStream.of(terms).sum();
  }

  /**
   * Sums source minus target over the edges. The total is zero for a mirrored list, so this is a
   * quick way to rule out most others.
   */
  private static long balance(EdgeBatch batch) {
    int[] ends = batch.ends();
    long sum = 0;
    for (int i = 0, end = 2 * batch.size(); i < end; i += 2) {
      sum += ends[i] - ends[i + 1];
    }
    return sum;
  }

  /**
   * Sums the hashes of the edges, with opposite signs for the two directions, so that an edge and
   * its reverse cancel.
   */
  private static long hashBalance(EdgeBatch batch, long salt) {
    int[] ends = batch.ends();
    long sum = 0;
    for (int i = 0, end = 2 * batch.size(); i < end; i += 2) {
      int a = ends[i];
      int b = ends[i + 1];
      // The sum of the ends and the earlier of them determine the pair.
      sum +=
          Integer.signum(b - a)
              * Rng.mix(salt + ((long) (a + b) << 32 | CsrAssembler.branchlessMin(a, b)));
    }
    return sum;
  }
}
