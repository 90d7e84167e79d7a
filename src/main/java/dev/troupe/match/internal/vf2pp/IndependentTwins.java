package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.BigIntegerProducts;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.MatchCounter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Counts the ways to place the last few vertices of a pattern, if they are twins with no edge among
 * them.
 */
final class IndependentTwins {
  private final ColouredGraph target;
  private final long[] isCandidate;
  private final IntArrayList degrees = new IntArrayList();
  private final WorkMeter meter = new WorkMeter();
  private long steps;

  IndependentTwins(ColouredGraph target) {
    this.target = target;
    isCandidate = Bitmaps.empty(target.size());
  }

  /**
   * The sets of so many candidates; for an induced match, those without an edge. It also tells the
   * counter how many hold each candidate, if that is wanted. It gives nothing if edges join the
   * candidates and more than two are to be chosen.
   */
  Optional<BigInteger> count(
      IntArrayList candidates, int twins, boolean induced, MatchCounter counter) {
    int n = candidates.size();
    steps += 16 + 4L * n;
    if (n < twins) {
      return Optional.of(BigInteger.ZERO);
    }
    long edges = induced && twins > 1 ? findDegrees(candidates, twins > 2) / 2 : 0;
    if (edges > 0 && twins > 2) {
      return Optional.empty();
    }
    if (counter.isPerVertex()) {
      BigInteger each = BigIntegerProducts.binomial(n - 1, twins - 1);
      for (int i = 0; i < n; i++) {
        meter.add(4L + each.bitLength() / Long.SIZE);
        counter.addAt(
            candidates.getInt(i),
            edges == 0 ? each : each.subtract(BigInteger.valueOf(degrees.getInt(i))));
      }
    }
    return Optional.of(BigIntegerProducts.binomial(n, twins).subtract(BigInteger.valueOf(edges)));
  }

  long drainSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /**
   * Counts each candidate's neighbours among the others, and returns the sum. It may stop once that
   * shows an edge.
   */
  private long findDegrees(IntArrayList candidates, boolean stopAtAnEdge) {
    candidates.forEach(v -> Bitmaps.set(isCandidate, v));
    degrees.clear();
    long sum = 0;
    for (int i = 0; i < candidates.size() && !(stopAtAnEdge && sum > 1); i++) {
      degrees.add(neighboursAmong(candidates, candidates.getInt(i)));
      sum += degrees.getInt(i);
      meter.add(1L + Math.min(16L * candidates.size(), target.degree(candidates.getInt(i))));
    }
    candidates.forEach(v -> Bitmaps.clear(isCandidate, v));
    return sum;
  }

  private int neighboursAmong(IntArrayList candidates, int v) {
    int count = 0;
    if (target.degree(v) > 16L * candidates.size()) {
      for (int i = 0; i < candidates.size(); i++) {
        count +=
            target.out().has(v, candidates.getInt(i)) || target.out().has(candidates.getInt(i), v)
                ? 1
                : 0;
      }
      steps += 16L * candidates.size();
      return count;
    }
    for (int direction = 0; direction < target.directionCount(); direction++) {
      Adjacency arcs = target.arcs(direction);
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        int w = arcs.targets()[arc];
        count += Bitmaps.get(isCandidate, w) && (direction == 0 || !target.out().has(v, w)) ? 1 : 0;
      }
    }
    steps += target.degree(v);
    return count;
  }
}
