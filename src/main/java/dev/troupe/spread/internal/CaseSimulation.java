package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Rng;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Outbreaks that begin at all the known cases together. A run's random numbers depend only on its
 * number.
 */
public final class CaseSimulation {
  /**
   * What some runs add up to.
   *
   * @param infections by vertex, the runs that infected it
   * @param sizes the sizes that occurred
   * @param runsOfSize how often each of those did
   */
  public record Counts(int[] infections, int[] sizes, int[] runsOfSize) {}

  private CaseSimulation() {}

  public static Counts run(Adjacency arcs, Epidemic epidemic, long seed, int fromRun, int toRun) {
    OutbreakSearch search = new OutbreakSearch(arcs, epidemic);
    int[] infections = new int[arcs.vertexCount()];
    Int2IntOpenHashMap runsOfSize = new Int2IntOpenHashMap();
    for (int run = fromRun; run < toRun; run++) {
      search.begin(Rng.stream(seed, run));
      IntStream.of(epidemic.cases()).forEach(search::infect);
      runsOfSize.addTo(search.spread(), 1);
      search.infected().forEach(v -> infections[v]++);
    }
    int[] sizes = runsOfSize.keySet().toIntArray();
    return new Counts(infections, sizes, IntStream.of(sizes).map(runsOfSize::get).toArray());
  }

  /** A bit for each vertex that the cases could infect at all. */
  public static long[] atRisk(Adjacency arcs, Epidemic epidemic) {
    Adjacency possible =
        arcs.weights() == null
            ? arcs
            : new Adjacency(
                arcs.offsets(),
                arcs.targets(),
                Arrays.stream(arcs.weights()).map(Math::signum).toArray());
    OutbreakSearch search =
        new OutbreakSearch(
            possible,
            new Epidemic(epidemic.directed(), 1, true, epidemic.immune(), epidemic.cases()));
    IntStream.of(epidemic.cases()).forEach(search::infect);
    search.spread();
    return Bitmaps.of(search.infected().toIntArray(), arcs.vertexCount());
  }
}
