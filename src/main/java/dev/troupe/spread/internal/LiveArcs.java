package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.NaturalLogarithm;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Draws which arcs transmit. If all have the same small chance, it draws the gaps between those
 * that do, and so takes no time for the others.
 */
final class LiveArcs {
  /** Above this chance, a logarithm for each live arc costs more than a draw for every arc. */
  private static final double GREATEST_SKIPPED_CHANCE = 0.2;

  /** The logarithm of how many arcs share an entry of {@link #tailOfGroup}. */
  private static final int GROUP_BITS = 3;

  private static final int MOST_GAPS_AT_ONCE = 64;

  private final Adjacency arcs;
  private final Epidemic epidemic;
  private final boolean skips;
  private final double gapPerLogarithm;
  private Rng random = new Rng(0);

  /** The dead arcs that come before the next live one. */
  private long gap;

  /** Later gaps. Their logarithms overlap in the processor when they are drawn together. */
  private final long[] gaps = new long[MOST_GAPS_AT_ONCE];

  private int gapsDrawn;
  private int gapsUsed;

  /** The tail of the first arc of each group, once edges have been drawn. */
  private int[] tailOfGroup = {};

  LiveArcs(Adjacency arcs, Epidemic epidemic) {
    this.arcs = arcs;
    this.epidemic = epidemic;
    skips = arcs.weights() == null && epidemic.beta() < GREATEST_SKIPPED_CHANCE;
    gapPerLogarithm = 1 / StrictMath.log1p(-epidemic.beta());
  }

  /** Begins a run. */
  void begin(Rng source) {
    random = source;
    gapsDrawn = 0;
    gapsUsed = 0;
    gap = skips ? nextGap() : 0;
  }

  /**
   * The first live arc from {@code from} up to {@code to}, or else {@code to}. Each call draws its
   * arcs anew.
   */
  int next(int from, int to) {
    if (!skips) {
      int arc = from;
      while (arc < to
          && random.nextDouble() >= (arcs.weights() == null ? epidemic.beta() : arcs.weight(arc))) {
        arc++;
      }
      return arc;
    } else if (gap >= to - from) {
      gap -= to - from;
      return to;
    }
    int arc = from + (int) gap;
    gap = nextGap();
    return arc;
  }

  /** About how many steps it takes to draw this many arcs, apart from those that are live. */
  long stepsFor(int count) {
    return skips ? 1 : 1 + count / 4;
  }

  /**
   * Lists the two ends of each live edge of an undirected graph between susceptible vertices, and
   * returns the steps that this took.
   */
  long drawEdges(Rng source, IntArrayList ends) {
    begin(source);
    ends.clear();
    int[] offsets = arcs.offsets();
    int[] tails = tailOfGroup();
    for (int from = 0, to; from < arcs.arcCount(); from = to) {
      to = from + Math.min(WorkMeter.STEPS_PER_CHECKPOINT, arcs.arcCount() - from);
      for (int arc = next(from, to); arc < to; arc = next(arc + 1, to)) {
        int tail = tails[arc >>> GROUP_BITS];
        while (offsets[tail + 1] <= arc) {
          tail++;
        }
        int head = arcs.targets()[arc];
        if (head < tail
            && !Bitmaps.get(epidemic.immune(), head)
            && !Bitmaps.get(epidemic.immune(), tail)) {
          ends.add(head);
          ends.add(tail);
        }
      }
      Coroutine.checkpoint(to - from);
    }
    return ends.size() + stepsFor(arcs.arcCount()) + arcs.vertexCount() / 16;
  }

  private int[] tailOfGroup() {
    if (tailOfGroup.length == 0) {
      int[] tails = new int[(arcs.arcCount() >>> GROUP_BITS) + 2];
      SlicedLoops.forEach(
          arcs.vertexCount(), v -> Arrays.fill(tails, firstGroupFrom(v), firstGroupFrom(v + 1), v));
      tailOfGroup = tails;
    }
    return tailOfGroup;
  }

  /** The first group that begins among the arcs of this vertex or a later one. */
  private int firstGroupFrom(int vertex) {
    return (arcs.offsets()[vertex] + (1 << GROUP_BITS) - 1) >>> GROUP_BITS;
  }

  private long nextGap() {
    if (gapsUsed == gapsDrawn) {
      drawGaps();
    }
    return gaps[gapsUsed++];
  }

  /** Most runs need few gaps, so the number that is drawn at once grows during a run. */
  private void drawGaps() {
    gapsDrawn = Math.min(MOST_GAPS_AT_ONCE, 4 * gapsDrawn + 1);
    gapsUsed = 0;
    for (int i = 0; i < gapsDrawn; i++) {
      gaps[i] = drawGap();
    }
  }

  private long drawGap() {
    return epidemic.beta() == 0
        ? Long.MAX_VALUE
        : (long) (NaturalLogarithm.of(1 - random.nextDouble()) * gapPerLogarithm);
  }
}
