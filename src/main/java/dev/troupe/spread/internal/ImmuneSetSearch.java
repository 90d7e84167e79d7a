package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;

/**
 * Looks for the vertices whose immunity prevents the most infections in some samples of outbreaks.
 * Between equal choices the earlier vertex wins.
 */
public final class ImmuneSetSearch {
  /**
   * Where a search begins.
   *
   * @param first a set that it completes greedily, and then improves
   * @param surplus how many vertices it takes beyond the budget, before it releases the least
   *     useful. Above the epidemic threshold, single vertices look weak until many are immune
   */
  public record Start(int[] first, int surplus) {}

  /**
   * The samples of one stage of the search. Each stage has those of the one before, and three times
   * as many more.
   *
   * @param stage counts from 0
   */
  public record Sampling(long seed, int stage) {
    private static final int LEAST_SAMPLES = 8;
    private static final int FIRST_SAMPLES = 256;
    private static final int FIRST_OUTBREAKS_PER_VERTEX = 20;
    private static final long FIRST_ENTRIES = 1 << 18;

    /**
     * About how many nodes and arcs the samples have at most, unless the fewest that will do have
     * more.
     */
    public long entries() {
      return FIRST_ENTRIES * growth();
    }

    /**
     * About how many nodes and arcs the samples can have at most, in a graph where this many arcs
     * transmit on average.
     */
    public double mostEntries(Epidemic epidemic, int vertices, double liveArcs) {
      // A case takes a node and an arc from the root, which is a node too.
      double ofOne = liveArcs + Math.min(vertices, liveArcs) + 3 + 2.0 * epidemic.cases().length;
      return Math.min(
          mostSamples(epidemic, vertices) * ofOne,
          Math.max(LEAST_SAMPLES * ofOne, (double) entries() + ofOne));
    }

    private long growth() {
      return 1L << (2 * stage);
    }

    private int mostSamples(Epidemic epidemic, int susceptible) {
      long each = epidemic.drawsFirstCases() ? susceptible : 1;
      long most =
          epidemic.isCertain()
              ? each
              : Math.max(FIRST_OUTBREAKS_PER_VERTEX, FIRST_SAMPLES / each) * each * growth();
      return (int) Math.min(Integer.MAX_VALUE, most);
    }

    private SampleGraphs draw(Adjacency arcs, Epidemic epidemic, int susceptible) {
      return SampleGraphs.draw(
          arcs, epidemic, seed, LEAST_SAMPLES, mostSamples(epidemic, susceptible), entries());
    }
  }

  /**
   * A set, the most useful first, with the mean outbreak in the samples before and after it was
   * improved.
   *
   * @param entries the nodes and arcs of the samples
   */
  public record Found(int[] vertices, double before, double after, long entries) {}

  /** How thoroughly a set is improved. The larger the samples, the less is tried. */
  public enum Effort {
    /** The search swaps single vertices and then pairs of vertices. */
    FIRST,
    /**
     * The search swaps single vertices, and then sorts the set with the most useful vertex first.
     */
    SECOND,
    /** The search swaps only the least useful vertices, and keeps the order of the set. */
    LATER
  }

  private static final int MOST_PASSES = 4;

  /**
   * A further pass is made only if the last one has prevented more than one in this many
   * infections.
   */
  private static final int LEAST_PROGRESS = 500;

  /** The work that a first stage may spend on looking for vertices that help only together. */
  private static final long STEPS_FOR_PAIRS = 4_000_000;

  /**
   * A last refinement ends when this many vertices in a row have been chosen again, and an eighth
   * of the budget more.
   */
  private static final int PATIENCE = 3;

  private final ImmunityGains gains;
  private final int[] candidates;
  private final int budget;
  private final IntArrayList chosen = new IntArrayList();

  /** The candidates must ascend, and be at least as many as the budget. */
  public ImmuneSetSearch(
      Adjacency arcs, Epidemic epidemic, Sampling sampling, int[] candidates, int budget) {
    int susceptible = arcs.vertexCount() - Bitmaps.count(epidemic.immune());
    SampleGraphs samples = sampling.draw(arcs, epidemic, susceptible);
    gains =
        epidemic.hasComponents()
            ? new ComponentGains(samples, susceptible)
            : new DominatorGains(samples);
    this.candidates = candidates;
    this.budget = budget;
  }

  public Found run(Start start, Effort effort) {
    choose(start.first());
    growTo((int) Math.min(candidates.length, (long) budget + start.surplus()), candidates);
    shrinkToBudget();
    double before = gains.meanOutbreak();
    switch (effort) {
      case FIRST -> {
        swapSingles();
        swapPairs();
      }
      case SECOND -> {
        swapSingles();
        int[] members = chosen.intStream().sorted().toArray();
        choose(new int[0]);
        growTo(budget, members);
      }
      case LATER -> swapWeakest();
    }
    return new Found(
        chosen.toIntArray(),
        before,
        gains.meanOutbreak(),
        (long) gains.samples.vertexOf.length + gains.samples.targets.length);
  }

  private void choose(int[] vertices) {

    chosen.clear();
    chosen.addElements(0, vertices);
    gains.reset(vertices);
  }

  private void growTo(int size, int[] among) {
    while (chosen.size() < size) {
      chosen.add(immunizeBest(among));
    }
  }

  private int immunizeBest(int[] among) {
    int best = -1;
    long most = -1;
    for (int v : among) {
      if (gains.gain(v) > most && !gains.isImmune[v]) {
        best = v;
        most = gains.gain(v);
      }
    }
    gains.count(among.length / 8);
    gains.toggle(best);
    return best;
  }

  /** Releases those that are missed least, a sixteenth of the surplus at a time. */
  private void shrinkToBudget() {
    while (chosen.size() > budget) {
      Int2LongOpenHashMap losses = new Int2LongOpenHashMap();
      chosen.forEach(v -> losses.put(v, gains.loss(v)));
      chosen.sort(
          (a, b) ->
              losses.get(a) == losses.get(b)
                  ? Integer.compare(a, b)
                  : Long.compare(losses.get(b), losses.get(a)));
      for (int left = 1 + (chosen.size() - budget) / 16; left > 0; left--) {
        gains.toggle(chosen.popInt());
      }
    }
  }

  /** Releases each vertex in turn, and chooses again. */
  private void swapSingles() {
    long before = Long.MAX_VALUE;
    for (int pass = 0;
        pass < MOST_PASSES && before - gains.infections() > gains.infections() / LEAST_PROGRESS;
        pass++) {
      before = gains.infections();
      for (int i = 0; i < budget; i++) {
        chooseAgain(i);
      }
    }
  }

  private void swapWeakest() {
    long[] losses = chosen.intStream().mapToLong(gains::loss).toArray();
    int[] places = SlicedLoops.identity(budget);
    IntArrays.stableSort(places, (a, b) -> Long.compare(losses[a], losses[b]));
    for (int i = 0, unchanged = 0; i < budget && unchanged < PATIENCE + budget / 8; i++) {
      unchanged = chooseAgain(places[i]) ? 0 : unchanged + 1;
    }
  }

  /**
   * Releases the vertex at a place of the set, takes the best in its stead, and returns whether
   * that is another.
   */
  private boolean chooseAgain(int place) {
    gains.toggle(chosen.getInt(place));
    return chosen.set(place, immunizeBest(candidates)) != chosen.getInt(place);
  }

  /**
   * Forces each promising vertex into the set with its best partners, and keeps that if it pays
   * once the least useful have left.
   */
  private void swapPairs() {
    long end = gains.steps() + STEPS_FOR_PAIRS;
    int[] promising = candidates.clone();
    IntArrays.stableSort(
        promising,
        (a, b) ->
            Long.compare(
                gains.isImmune[b] ? 0 : gains.gain(b), gains.isImmune[a] ? 0 : gains.gain(a)));
    for (int i = 0; i < 2L * promising.length && gains.steps() < end; i++) {
      int forced = promising[i % promising.length];
      if (!gains.isImmune[forced]) {
        int[] kept = chosen.toIntArray();
        long before = gains.infections();
        gains.toggle(forced);
        chosen.add(forced);
        growTo(Math.min(candidates.length, budget + 2 + i / promising.length), candidates);
        shrinkToBudget();
        if (gains.infections() < before) {
          swapSingles();
        } else {
          restore(kept);
        }
      }
    }
  }

  private void restore(int[] kept) {
    IntSet wanted = new IntOpenHashSet(kept);
    chosen.intStream().filter(v -> !wanted.contains(v)).forEach(gains::toggle);
    IntStream.of(kept).filter(v -> !gains.isImmune[v]).forEach(gains::toggle);
    chosen.setElements(kept);
  }
}
