package dev.troupe.distance.internal.order;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.Coroutine;

/**
 * Finds SamPG's next hub: the vertex with the highest sum of its counters without the two largest,
 * which a few trees rooted nearby would inflate. Ties go to the whole sum, and then to the degree.
 *
 * <p>Each inner node of a binary tree holds the better of its two children. A change of one score
 * usually updates just one node.
 */
final class TournamentTree {
  private static final long REMOVED = -1;

  private final int n;
  private final int counters;
  private final int[] counts;

  /** Two entries per vertex: the sum without the two largest counters, and the whole sum. */
  private final long[] scores;

  private final int[] degreeRank;

  /** Node m holds the winner of nodes 2m and 2m + 1. Vertex v is the leaf n + v. */
  private final int[] winners;

  private final long[] dirty;
  private final int[] changed;
  private int changedCount;

  TournamentTree(int[] byDegree, int counters) {
    n = byDegree.length;
    this.counters = counters;
    if ((long) n * Math.max(2, counters) > GraphLimits.ARCS) {
      throw new BadInputException(
          "so many vertices allow at most " + GraphLimits.ARCS / n + " counters");
    }
    counts = new int[n * counters];
    Coroutine.checkpoint(counts.length);
    scores = new long[2 * n];
    degreeRank = Permutations.inverse(byDegree);
    winners = new int[2 * n];
    dirty = Bitmaps.empty(n);
    changed = new int[n + 1];
    for (int match = 2 * n - 1; match > 0; match--) {
      winners[match] = match >= n ? match - n : play(match);
      Coroutine.checkpoint(2);
    }
  }

  int counters() {
    return counters;
  }

  void add(int vertex, int counter, int paths) {
    counts[vertex * counters + counter] += paths;
    long word = dirty[vertex >>> 6];
    dirty[vertex >>> 6] = word | (1L << vertex);
    changed[changedCount] = vertex;
    changedCount += (int) (~word >>> vertex) & 1;
  }

  /** Returns the best vertex, which is then never returned again. */
  int removeBest() {
    for (int i = 0; i < changedCount; i++) {
      if (i % 64 == 63) {
        Coroutine.checkpoint(64L * (8 + counters));
      }
      Bitmaps.clear(dirty, changed[i]);
      if (scores[2 * changed[i]] != REMOVED) {
        rescore(changed[i]);
        replay(changed[i]);
      }
    }
    changedCount = 0;
    int best = winners[1];
    scores[2 * best] = REMOVED;
    replay(best);
    return best;
  }

  private void rescore(int vertex) {
    long sum = 0;
    int first = 0;
    int second = 0;
    for (int at = vertex * counters, end = at + counters; at < end; at++) {
      int count = counts[at];
      sum += count;
      // This keeps the two largest counts. It uses bit masks because the compiler would turn min
      // and max into branches.
      int excess = (count - first) & ~((count - first) >> 31);
      int lesser = count - excess;
      first += excess;
      second += (lesser - second) & ~((lesser - second) >> 31);
    }
    scores[2 * vertex] = sum - first - second;
    scores[2 * vertex + 1] = sum;
  }

  private void replay(int vertex) {
    for (int match = (n + vertex) >>> 1; match > 0; match >>>= 1) {
      int before = winners[match];
      winners[match] = play(match);
      if (before != vertex && winners[match] == before) {
        return;
      }
    }
  }

  private int play(int match) {
    int a = winners[2 * match];
    int b = winners[2 * match + 1];
    long lead =
        scores[2 * a] != scores[2 * b]
            ? scores[2 * a] - scores[2 * b]
            : scores[2 * a + 1] - scores[2 * b + 1];
    return lead > 0 || (lead == 0 && degreeRank[a] < degreeRank[b]) ? a : b;
  }
}
