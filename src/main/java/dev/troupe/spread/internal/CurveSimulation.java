package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Simulates an {@link OutbreakCurve}. One run serves every count of vertices: seeds are added one
 * after another, and immune vertices are released one after another from the last.
 */
public final class CurveSimulation {
  /**
   * The vertices of a curve.
   *
   * @param areSeeds whether they start the outbreak, and are not made immune
   * @param vertices the list. If it is longer than the budget, each run draws its own from it
   */
  public record Choice(boolean areSeeds, int[] vertices, int budget) {
    public boolean isRandom() {
      return vertices.length > budget;
    }
  }

  private final Adjacency arcs;
  private final Epidemic epidemic;
  private final long seed;
  private final int budget;
  private final Choice choice;
  private final int[] order;
  private final int susceptible;
  private final OutbreakCurve curve;

  public CurveSimulation(Adjacency arcs, Epidemic epidemic, Choice choice, long seed) {
    this.arcs = arcs;
    this.epidemic = epidemic;
    this.choice = choice;
    this.seed = seed;
    budget = choice.budget();
    order = choice.vertices().clone();
    susceptible = arcs.vertexCount() - Bitmaps.count(epidemic.immune());
    curve = OutbreakCurve.empty(budget);
  }

  /**
   * Simulates the runs from {@code fromRun} up to {@code toRun}, and returns their sums. Call it
   * only once, because the sums are not reset.
   */
  public OutbreakCurve run(int fromRun, int toRun) {
    long steps =
        choice.areSeeds()
            ? addSeeds(fromRun, toRun)
            : epidemic.hasComponents()
                ? joinComponents(fromRun, toRun)
                : releaseImmune(fromRun, toRun);
    return new OutbreakCurve(
        toRun - fromRun,
        curve.sums(),
        curve.squares(),
        curve.sizesWithNone(),
        curve.sizesWithAll(),
        steps + (toRun - fromRun) * (4L + budget / 4));
  }

  private long addSeeds(int fromRun, int toRun) {
    OutbreakSearch search = new OutbreakSearch(arcs, epidemic);
    for (int run = fromRun; run < toRun; run++) {
      search.begin(beginRun(run));
      for (int count = 1; count <= budget; count++) {
        search.infect(order[count - 1]);
        add(count, search.spread());
      }
    }
    return search.steps();
  }

  /**
   * A first case that is immune starts no outbreak. The others count for more, so that the mean is
   * over them alone.
   */
  private long releaseImmune(int fromRun, int toRun) {
    OutbreakSearch search = new OutbreakSearch(arcs, epidemic);
    int[] firstCases =
        epidemic.drawsFirstCases()
            ? epidemic.shuffledSusceptible(arcs.vertexCount(), seed)
            : new int[0];
    for (int run = fromRun; run < toRun; run++) {
      search.begin(beginRun(run));
      IntStream.range(0, budget).forEach(i -> search.shield(order[i]));
      (firstCases.length == 0
              ? IntStream.of(epidemic.cases())
              : IntStream.of(firstCases[run % susceptible]))
          .forEach(search::infect);
      for (int count = budget; count >= 0; count--) {
        if (count < budget) {
          search.unshield(order[count]);
        }
        int size = search.spread();
        add(
            count,
            firstCases.length == 0 || size == 0
                ? size
                : (double) size * susceptible / (susceptible - count));
        tally(count, size, 1);
      }
    }
    return search.steps();
  }

  private long joinComponents(int fromRun, int toRun) {
    LiveArcs live = new LiveArcs(arcs, epidemic);
    Clusters clusters = new Clusters(arcs.vertexCount());
    IntArrayList ends = new IntArrayList();
    int[] placeInOrder = new int[arcs.vertexCount()];
    Arrays.fill(placeInOrder, budget);
    long steps = 0;
    for (int run = fromRun; run < toRun; run++) {
      steps += live.drawEdges(beginRun(run), ends);
      IntStream.range(0, budget).forEach(i -> placeInOrder[order[i]] = i);
      // For each live edge, this finds the most vertices of the order that can be immune while both
      // its ends stay susceptible.
      int[] lastCounts =
          SlicedLoops.map(
              ends.size() / 2,
              edge ->
                  Math.min(
                      placeInOrder[ends.getInt(2 * edge)],
                      placeInOrder[ends.getInt(2 * edge + 1)]));
      IntStream.range(0, budget).forEach(i -> placeInOrder[order[i]] = budget);
      int[] edges = Permutations.ascending(lastCounts);
      clusters.clear();
      for (int count = budget, next = edges.length - 1; count >= 0; count--) {
        for (; next >= 0 && lastCounts[edges[next]] == count; next--) {
          clusters.join(ends.getInt(2 * edges[next]), ends.getInt(2 * edges[next] + 1));
        }
        addComponents(count, clusters);
      }
    }
    return steps;
  }

  private void addComponents(int count, Clusters clusters) {
    int left = susceptible - count;
    add(count, left == 0 ? 0 : 1 + (double) clusters.pairs() / left);
    if (count == 0 || count == budget) {
      tally(count, 1, left - clusters.members().size());
      clusters.members().forEach(v -> tally(count, clusters.sizeAt(v), clusters.sizeAt(v)));
    }
  }

  private Rng beginRun(int run) {
    Rng random = Rng.stream(seed, run);
    for (int i = 0; i < budget && choice.isRandom(); i++) {
      IntArrays.swap(order, i, i + random.nextInt(order.length - i));
    }
    Coroutine.checkpoint(8L + 4L * budget);
    return random;
  }

  private void add(int count, double outbreak) {
    curve.sums()[count] += outbreak;
    curve.squares()[count] += outbreak * outbreak;
  }

  private void tally(int count, int size, int outbreaks) {
    if (size > 0 && (count == 0 || count == budget)) {
      (count == 0 ? curve.sizesWithNone() : curve.sizesWithAll())[OutbreakCurve.binOf(size)] +=
          outbreaks;
    }
  }
}
