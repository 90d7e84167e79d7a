package dev.troupe.match.internal.iso;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * Two graphs whose colours mean the same, and the ways to simplify both that keep their
 * isomorphisms.
 */
record ColouredGraphPair(ColouredGraph first, ColouredGraph second) {
  /**
   * Recolours both graphs so that vertices with equal keys share a colour. Returns empty if some
   * key occurs more often in one graph than in the other.
   */
  Optional<ColouredGraphPair> recoloured(IntToLongFunction firstKey, IntToLongFunction secondKey) {
    if (first.size() != second.size()) {
      return Optional.empty();
    }
    Long2IntOpenHashMap known = new Long2IntOpenHashMap();
    known.defaultReturnValue(-1);
    WorkMeter meter = new WorkMeter();
    int[] firstColours = new int[first.size()];
    int[] secondColours = new int[first.size()];
    int[] balance = new int[first.size()];
    for (int v = 0; v < firstColours.length; v++) {
      int before = known.putIfAbsent(firstKey.applyAsLong(v), known.size());
      firstColours[v] = before < 0 ? known.size() - 1 : before;
      balance[firstColours[v]]++;
      meter.add(8);
    }
    for (int v = 0; v < secondColours.length; v++) {
      secondColours[v] = known.get(secondKey.applyAsLong(v));
      meter.add(8);
      if (secondColours[v] < 0 || --balance[secondColours[v]] < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new ColouredGraphPair(first.coloured(firstColours), second.coloured(secondColours)));
  }

  /** Tells apart vertices of one colour by a further invariant. */
  Optional<ColouredGraphPair> split(Function<ColouredGraph, IntUnaryOperator> invariant) {
    IntUnaryOperator ofFirst = invariant.apply(first);
    IntUnaryOperator ofSecond = invariant.apply(second);
    return recoloured(
        v -> key(first.colours()[v], ofFirst.applyAsInt(v)),
        v -> key(second.colours()[v], ofSecond.applyAsInt(v)));
  }

  static long key(int colour, int invariant) {
    return ((long) colour << 32) | Integer.toUnsignedLong(invariant);
  }

  /** Both graphs' complements, if those are sparser. */
  ColouredGraphPair sparser() {
    long n = first.size();
    return 2L * first.out().arcCount() > n * (n - 1)
        ? new ColouredGraphPair(complement(first), complement(second))
        : this;
  }

  Optional<ColouredGraphPair> refined() {
    OrderedPartition cells = new OrderedPartition(first.colours(), second.colours());
    ColourRefinement refinement = new ColourRefinement(first, second, cells);
    SlicedLoops.forEach(cells.count, refinement::enqueue);
    return refinement.run()
        ? Optional.of(
            new ColouredGraphPair(
                first.coloured(cells.cellOf[0]), second.coloured(cells.cellOf[1])))
        : Optional.empty();
  }

  /**
   * Drops the arcs between two colours if every possible arc between them is present, because any
   * map that keeps the colours keeps those arcs. The colours must be refined. What is left often
   * falls into components.
   */
  ColouredGraphPair withoutCompleteBlocks() {
    int[] sizes = colourSizes();
    return new ColouredGraphPair(
        withoutCompleteBlocks(first, sizes), withoutCompleteBlocks(second, sizes));
  }

  int[] colourSizes() {
    int[] sizes = new int[first.size()];
    SlicedLoops.forEach(sizes.length, v -> sizes[first.colours()[v]]++);
    return sizes;
  }

  private static ColouredGraph withoutCompleteBlocks(ColouredGraph graph, int[] sizes) {
    int[] colours = graph.colours();
    int[] reached = new int[sizes.length];
    return graph.rebuilt(
        colours,
        (direction, v, into) -> {
          if (sizes[colours[v]] > 1) {
            int[] row = graph.arcs(direction).row(v).toArray();
            for (int w : row) {
              reached[colours[w]]++;
            }
            for (int w : row) {
              if (reached[colours[w]] + (colours[w] == colours[v] ? 1 : 0) < sizes[colours[w]]) {
                into.add(w);
              }
            }
            for (int w : row) {
              reached[colours[w]] = 0;
            }
            Coroutine.checkpoint(4L * row.length);
          }
        });
  }

  private static ColouredGraph complement(ColouredGraph graph) {
    return graph.rebuilt(
        graph.colours(),
        (direction, v, into) -> {
          Adjacency arcs = graph.arcs(direction);
          for (int w = 0, arc = arcs.offsets()[v]; w < graph.size(); w++) {
            if (arc < arcs.offsets()[v + 1] && arcs.targets()[arc] == w) {
              arc++;
            } else if (w != v) {
              into.add(w);
            }
          }
          Coroutine.checkpoint(graph.size());
        });
  }
}
