package dev.troupe.distance.internal.contraction;

import static dev.troupe.distance.internal.contraction.ShortcutGraph.hops;
import static dev.troupe.distance.internal.contraction.ShortcutGraph.neighbour;
import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Contracts a graph in rounds of independent vertices (Vetter 2009). It stops at a small or dense
 * <em>core</em>, which the caller orders by other means.
 *
 * <p>A round has three steps: {@link #updatePriorities}, {@link #contractLocalMinima} and {@link
 * #updateRows}. Within a step, ranges of vertices may run at once, in any order, and more than
 * once. The result does not depend on the ranges.
 */
public final class Contraction {
  /** A vertex with more neighbours is left for the core. */
  static final int GREATEST_DEGREE = 48;

  private static final int SMALL_CORE = 1000;
  private static final int DENSE_CORE_DEGREE = 24;

  /** A round must contract at least one vertex in this many to be worth another. */
  private static final int LEAST_PROGRESS = 200;

  /** Pruned searches label about one vertex in this many. */
  private static final int VERTICES_PER_TOP_VERTEX = 8;

  /** What remains of a range, or of the whole graph, after a round. */
  public record Remainder(int vertices, long edgeEnds) {
    public Remainder plus(Remainder other) {
      return new Remainder(vertices + other.vertices, edgeEnds + other.edgeEnds);
    }
  }

  private final BidirectionalGraph original;
  private final ShortcutGraph graph;

  /** For each range, its vertices that are not yet contracted. */
  private final int[][] remaining;

  /** The round in which each vertex was contracted, from 1, or else 0. */
  private final int[] roundOf;

  /** The longest chain of contracted vertices that ends beside each vertex. */
  private final int[] levels;

  /**
   * The priority in the high 32 bits, and a hash of the vertex in the low 32. Low ones go first. 0
   * means outdated.
   */
  private final long[] priorities;

  /** The shortcuts of the contracted vertices. */
  private final long[][] shortcuts;

  /** The graph after the last round whose vertices get merged labels, once that is known. */
  private @Nullable ShortcutGraph top;

  private int mergedRounds;

  public Contraction(BidirectionalGraph original, int ranges) {
    int n = original.vertexCount();
    this.original = original;
    graph = new ShortcutGraph(n, original.directionCount());
    remaining = new int[ranges][];
    roundOf = new int[n];
    levels = new int[n];
    priorities = new long[n];
    shortcuts = new long[n][];
  }

  public int ranges() {
    return remaining.length;
  }

  /** Scratch memory for one thread. */
  public WitnessSearch newSearch() {
    return new WitnessSearch(graph);
  }

  /** Copies a range of the original graph. All ranges must be copied before the first round. */
  public Remainder copyRows(int range) {
    long n = graph.vertexCount();
    int from = (int) (n * range / ranges());
    int[] vertices = SlicedLoops.map((int) (n * (range + 1) / ranges()) - from, i -> from + i);
    SlicedLoops.forEach(vertices.length, i -> graph.copyRow(original, vertices[i]));
    remaining[range] = vertices;
    return remainder(vertices);
  }

  /** Whether another round is worthwhile, given what remained before and after the last. */
  public boolean shouldContinue(Remainder before, Remainder after) {
    return after.vertices()
            > Math.min(SMALL_CORE, graph.vertexCount() / (2 * VERTICES_PER_TOP_VERTEX))
        && after.edgeEnds() <= (long) DENSE_CORE_DEGREE * after.vertices()
        && before.vertices() - after.vertices() > after.vertices() / LEAST_PROGRESS;
  }

  /** Whether the vertices that remain are few enough to be the top, and none is marked yet. */
  public boolean hasReachedTop(Remainder remainder) {
    return top == null && remainder.vertices() <= graph.vertexCount() / VERTICES_PER_TOP_VERTEX;
  }

  /** Makes the vertices that remain after a round the top, unless one is marked already. */
  public void markTop(int round) {
    if (top == null) {
      mergedRounds = round;
      top = graph.snapshot();
    }
  }

  public void updatePriorities(int range, WitnessSearch search) {
    for (int v : remaining[range]) {
      if (priorities[v] == 0) {
        priorities[v] =
            (long) Float.floatToRawIntBits(priority(v, search)) << 32
                | Integer.toUnsignedLong(HashCommon.mix(v));
      }
    }
  }

  /** Contracts each vertex whose priority is below those of all its neighbours. */
  public void contractLocalMinima(int range, int round, WitnessSearch search) {
    for (int v : remaining[range]) {
      if (isLocalMinimum(v)) {
        LongArrayList needed = search.shortcutsFor(v, other -> priorities[other] < priorities[v]);
        shortcuts[v] = needed.isEmpty() ? LongArrays.EMPTY_ARRAY : needed.toLongArray();
        roundOf[v] = round;
      }
    }
  }

  /** Replaces each edge to a vertex that was just contracted with that vertex's shortcuts. */
  public Remainder updateRows(int range) {
    IntArrayList kept = new IntArrayList(remaining[range].length);
    RowBuilder builder = new RowBuilder(graph);
    WorkMeter meter = new WorkMeter();
    for (int v : remaining[range]) {
      if (roundOf[v] == 0) {
        kept.add(v);
        updateRow(v, builder);
        meter.add(8L + graph.row(v).length);
      }
    }
    remaining[range] = kept.toIntArray();
    return remainder(remaining[range]);
  }

  /** The graph on the vertices that remain, in their order. */
  public BidirectionalGraph core() {
    return graph.on(coreVertices());
  }

  /**
   * Ranks the core in the order given, and then the rounds from the last to the first. The top must
   * be marked.
   */
  public Hierarchy finish(int[] coreOrder) {
    int[] core = coreVertices();
    int rounds = Math.max(mergedRounds, Arrays.stream(roundOf).max().orElse(0));
    int[] groups =
        SlicedLoops.map(roundOf.length, v -> roundOf[v] == 0 ? 0 : rounds + 1 - roundOf[v]);
    int[] order = Permutations.ascending(groups);
    SlicedLoops.forEach(core.length, rank -> order[rank] = core[coreOrder[rank]]);
    int[] starts = Permutations.starts(groups, rounds + 1);
    return new Hierarchy(
        requireNonNull(top),
        order,
        Arrays.copyOfRange(starts, rounds + 1 - mergedRounds, starts.length));
  }

  private int[] coreVertices() {
    return Stream.of(remaining).flatMapToInt(Arrays::stream).toArray();
  }

  /**
   * The level, plus the arcs added per arc removed, plus twice that ratio for their hops (after
   * Dibbelt, Strasser, Wagner 2016).
   */
  private float priority(int vertex, WitnessSearch search) {
    if (graph.degree(vertex) > GREATEST_DEGREE) {
      return Float.POSITIVE_INFINITY;
    }
    LongArrayList added = search.shortcutsFor(vertex, other -> false);
    float addedHops = 1;
    for (int at = 0; at < added.size(); at += WitnessSearch.SHORTCUT) {
      addedHops += hops(added.elements(), at + 1);
    }
    long[] row = graph.row(vertex);
    float removed = 1;
    float removedHops = 1;
    for (int at = 0; at < row.length; at += graph.stride) {
      for (int length = at + 1; length < at + graph.stride; length++) {
        removed += row[length] == ArcLengths.UNREACHABLE ? 0 : 1;
        removedHops += row[length] == ArcLengths.UNREACHABLE ? 0 : hops(row, at);
      }
    }
    return levels[vertex]
        + (1 + added.size() / (float) WitnessSearch.SHORTCUT) / removed
        + 2 * addedHops / removedHops;
  }

  private boolean isLocalMinimum(int vertex) {
    long[] row = graph.row(vertex);
    for (int at = 0; at < row.length; at += graph.stride) {
      if (priorities[neighbour(row, at)] < priorities[vertex]) {
        return false;
      }
    }
    return graph.degree(vertex) <= GREATEST_DEGREE;
  }

  private void updateRow(int vertex, RowBuilder builder) {
    long[] row = graph.row(vertex);
    int first = 0;
    while (first < row.length && roundOf[neighbour(row, first)] == 0) {
      first += graph.stride;
    }
    if (first == row.length) {
      return;
    }
    builder.begin(graph.degree(vertex));
    for (int at = 0; at < row.length; at += graph.stride) {
      int neighbour = neighbour(row, at);
      if (roundOf[neighbour] == 0) {
        builder.copyEdge(row, at);
      } else {
        levels[vertex] = Math.max(levels[vertex], levels[neighbour] + 1);
        builder.addShortcutsAt(vertex, shortcuts[neighbour]);
      }
    }
    priorities[vertex] = 0;
    graph.replaceRow(vertex, builder.build());
  }

  private Remainder remainder(int[] vertices) {
    long edgeEnds = 0;
    for (int v : vertices) {
      edgeEnds += graph.degree(v);
    }
    return new Remainder(vertices.length, edgeEnds);
  }
}
