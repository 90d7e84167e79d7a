package dev.troupe.spread.internal;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the seeds that cover the most of some {@link ReachSamples}: greedily, and then by
 * releasing each in turn and choosing again. Between equal choices the earlier vertex wins.
 */
public final class SeedCoverage {
  /**
   * Seeds, the most useful first.
   *
   * @param improvement by what factor they cover more than those that were given
   * @param setsOfFirst how many sets hold the first seed
   * @param shareOfFirst what part of the members of all sets lies in those
   */
  public record Found(int[] vertices, double improvement, int setsOfFirst, double shareOfFirst) {}

  private static final int MOST_PASSES = 3;

  private final boolean countsSizes;
  private final int[] offsets;
  private final int[] members;
  private final int[] firstOfVertex;
  private final int[] setsOfVertex;
  private final int[] seedsInSet;
  private final long[] gains;
  private final boolean[] isSeed;
  private final WorkMeter meter = new WorkMeter();
  private long covered;

  public SeedCoverage(List<ReachSamples> parts, int vertices, boolean directed) {
    countsSizes = !directed;
    offsets = new int[1 + parts.stream().mapToInt(part -> part.ends().length).sum()];
    members = new int[GraphLimits.arcs(ReachSamples.totalMembers(parts))];
    int sets = 0;
    for (ReachSamples part : parts) {
      int first = offsets[sets];
      System.arraycopy(part.members(), 0, members, first, part.members().length);
      for (int end : part.ends()) {
        offsets[++sets] = first + end;
      }
      meter.add(part.members().length);
    }
    firstOfVertex = Permutations.starts(members, vertices);
    setsOfVertex = new int[members.length];
    seedsInSet = new int[sets];
    isSeed = new boolean[vertices];
    gains = new long[vertices];
    // A vertex that is alone in an undirected sample is in no set there, and covers itself.
    int samples = ReachSamples.totalSamples(parts);
    Arrays.setAll(
        gains, v -> countsSizes ? (long) samples - (firstOfVertex[v + 1] - firstOfVertex[v]) : 0);
    int[] next = firstOfVertex.clone();
    for (int set = 0; set < sets; set++) {
      for (int i = offsets[set]; i < offsets[set + 1]; i++) {
        setsOfVertex[next[members[i]]++] = set;
      }
      addToGains(set, 1);
    }
  }

  /** The candidates must ascend, and be at least as many as the budget. Call this once. */
  public Found choose(int[] candidates, int budget, int[] earlier) {
    IntStream.of(earlier).forEach(this::toggle);
    long coveredEarlier = covered;
    IntStream.of(earlier).forEach(this::toggle);
    int[] seeds = IntStream.range(0, budget).map(unused -> addBest(candidates)).toArray();
    long greedy = covered;
    long before = -1;
    for (int pass = 0; pass < MOST_PASSES && covered > before + before / 1000; pass++) {
      before = covered;
      for (int i = 0; i < budget; i++) {
        toggle(seeds[i]);
        seeds[i] = addBest(candidates);
      }
    }
    double improvement = (double) covered / (double) coveredEarlier;
    if (covered == greedy) {
      return found(seeds, improvement);
    }
    int[] ascending = IntStream.of(seeds).sorted().toArray();
    IntStream.of(seeds).forEach(this::toggle);
    return found(
        IntStream.range(0, budget).map(unused -> addBest(ascending)).toArray(), improvement);
  }

  private Found found(int[] seeds, double improvement) {
    int from = firstOfVertex[seeds[0]];
    int to = firstOfVertex[seeds[0] + 1];
    long held = Arrays.stream(setsOfVertex, from, to).mapToLong(this::sizeOf).sum();
    return new Found(seeds, improvement, to - from, (double) held / Math.max(1, members.length));
  }

  private int sizeOf(int set) {
    return offsets[set + 1] - offsets[set];
  }

  private int addBest(int[] among) {
    int best = -1;
    long most = -1;
    for (int v : among) {
      if (gains[v] > most && !isSeed[v]) {
        best = v;
        most = gains[v];
      }
    }
    meter.add(among.length);
    toggle(best);
    return best;
  }

  private void toggle(int vertex) {
    isSeed[vertex] = !isSeed[vertex];
    covered += isSeed[vertex] ? gains[vertex] : 0;
    int change = isSeed[vertex] ? 1 : -1;
    for (int i = firstOfVertex[vertex]; i < firstOfVertex[vertex + 1]; i++) {
      int set = setsOfVertex[i];
      seedsInSet[set] += change;
      if (seedsInSet[set] == (isSeed[vertex] ? 1 : 0)) {
        addToGains(set, -change);
      }
    }
    covered -= isSeed[vertex] ? 0 : gains[vertex];
  }

  private void addToGains(int set, int sign) {
    int size = sizeOf(set);
    long change = sign * (countsSizes ? (long) size : 1);
    for (int i = offsets[set]; i < offsets[set + 1]; i++) {
      gains[members[i]] += change;
    }
    meter.add(2L * size);
  }
}
