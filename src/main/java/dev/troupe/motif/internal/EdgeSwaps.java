package dev.troupe.motif.internal;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;

/**
 * Draws a graph evenly from those in which each vertex has the same numbers of one-way arcs in,
 * one-way arcs out and mutual pairs (Milo and others 2002). An undirected edge is a mutual pair.
 *
 * <p>A move swaps the ends of two edges of one kind, and now and then of further pairs at once. It
 * is taken back if it leaves a self-loop or two edges between the same vertices, but still counts
 * as a step. Each move is as likely as its reverse, so all graphs become equally likely. The longer
 * moves reach the graphs that single swaps cannot, such as a directed triangle's reverse.
 */
public final class EdgeSwaps {
  private static final int SWAPS_PER_EDGE = 5;
  private static final int MOST_STEPS_PER_EDGE = 200;
  private static final int LEAST_STEPS = 100;

  /** One move in this many goes on with a further swap. */
  private static final int ODDS_AGAINST_GOING_ON = 8;

  private final int vertices;
  private final boolean directed;

  /** The two ends of each edge, with the one-way arcs first. */
  private final int[] ends;

  private final int arcs;
  private final Long2IntOpenHashMap edgesBetween;
  private final IntArrayList swapped = new IntArrayList();
  private final Rng random;
  private int faults;

  /** A sum of hashes of the edges, which shows whether a move has changed the graph. */
  private long fingerprint;

  private EdgeSwaps(Adjacency graph, boolean directed, Rng random) {
    this.directed = directed;
    this.random = random;
    vertices = graph.vertexCount();
    IntArrayList oneWay = new IntArrayList();
    IntArrayList mutual = new IntArrayList();
    for (int v = 0; v < vertices; v++) {
      for (int arc = graph.offsets()[v]; arc < graph.offsets()[v + 1]; arc++) {
        int w = graph.targets()[arc];
        boolean isMutual = !directed || graph.has(w, v);
        if (!isMutual || v < w) {
          (isMutual ? mutual : oneWay).addAll(IntList.of(v, w));
        }
      }
      Coroutine.checkpoint(4L + 8L * graph.degree(v));
    }
    arcs = oneWay.size() / 2;
    oneWay.addAll(mutual);
    ends = oneWay.toIntArray();
    edgesBetween = new Long2IntOpenHashMap(ends.length, 0.75f);
    SlicedLoops.forEach(ends.length / 2, edge -> count(2 * edge, 1));
  }

  /**
   * Draws a random graph with the same degrees by swapping the ends of edges. The given graph must
   * have no self-loops.
   */
  public static CsrGraph draw(Adjacency graph, boolean directed, Rng random) {
    EdgeSwaps swaps = new EdgeSwaps(graph, directed, random);
    long edges = swaps.ends.length / 2;
    long trial = edges == 0 ? 0 : Math.max(LEAST_STEPS, edges);
    long taken = swaps.walk(trial);
    // The number of further steps is fixed beforehand. Stopping at a number of swaps would favour
    // the graphs that allow many.
    swaps.walk(trial * Math.min(MOST_STEPS_PER_EDGE, SWAPS_PER_EDGE * trial / (1 + taken)));
    return swaps.graph();
  }

  /** Takes some steps, and returns how many of them changed the graph. */
  private long walk(long steps) {
    WorkMeter meter = new WorkMeter();
    long kept = 0;
    for (long step = 0; step < steps; step++) {
      swapped.clear();
      long before = fingerprint;
      do {
        int edge = random.nextInt(ends.length / 2);
        int other =
            edge < arcs
                ? 2 * random.nextInt(arcs) + 1
                : 2 * arcs + random.nextInt(ends.length - 2 * arcs);
        int end = edge < arcs ? 2 * edge + 1 : 2 * edge + random.nextInt(2);
        swap(end, other);
        swapped.push(end);
        swapped.push(other);
      } while (random.nextInt(ODDS_AGAINST_GOING_ON) == 0);
      kept += faults == 0 && fingerprint != before ? 1 : 0;
      for (int left = faults == 0 ? 0 : swapped.size() / 2; left > 0; left--) {
        swap(swapped.popInt(), swapped.popInt());
      }
      meter.add(128);
    }
    return kept;
  }

  private void swap(int end, int other) {
    if (end >> 1 != other >> 1) {
      count(end, -1);
      count(other, -1);
      IntArrays.swap(ends, end, other);
      count(end, 1);
      count(other, 1);
    }
  }

  /** Adds or removes the edge that has this end, and keeps count of the self-loops and repeats. */
  private void count(int end, int change) {
    int a = ends[end];
    int b = ends[end ^ 1];
    long pair = (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
    int others = change > 0 ? edgesBetween.addTo(pair, 1) : edgesBetween.remove(pair) - 1;
    if (change < 0 && others > 0) {
      edgesBetween.put(pair, others);
    }
    fingerprint +=
        change
            * Rng.mix(
                end < 2 * arcs ? ~((long) ends[end & ~1] << Integer.SIZE | ends[end | 1]) : pair);
    faults += a == b || others > 0 ? change : 0;
  }

  private CsrGraph graph() {
    EdgeBatch edges = new EdgeBatch(ends.length / 2);
    for (int edge = 0; edge < ends.length / 2; edge++) {
      edges.add(ends[2 * edge], ends[2 * edge + 1]);
      if (directed && edge >= arcs) {
        edges.add(ends[2 * edge + 1], ends[2 * edge]);
      }
    }
    return CsrAssembler.assemble(
            new VertexNames.Consecutive(0, vertices), directed, List.of(edges), Merge.MIN)
        .graph();
  }
}
