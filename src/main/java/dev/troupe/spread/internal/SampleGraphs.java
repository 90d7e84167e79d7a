package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some samples of the arcs that transmit, one small graph for each. A <em>node</em> is a vertex
 * within one sample, and a vertex that a sample does not involve has none there.
 *
 * <p>If the epidemic {@linkplain Epidemic#hasComponents has components}, a sample holds all live
 * edges. Otherwise it holds what its cases reach, and its first node is a root with an arc to each.
 */
final class SampleGraphs {
  /** The vertex of a root. */
  private static final int NO_VERTEX = -1;

  /** The first node of each sample, and then the number of nodes. */
  final int[] starts;

  final int[] vertexOf;
  final int[] offsets;

  /** The head of each arc, as a node number relative to the first node of its sample. */
  final int[] targets;

  /**
   * The nodes of vertex v are {@code nodes[firstOfVertex[v]]} up to {@code nodes[firstOfVertex[v +
   * 1]]}, ascending.
   */
  final int[] firstOfVertex;

  final int[] nodes;

  private SampleGraphs(Builder built) {
    starts = built.starts.toIntArray();
    vertexOf = built.vertexOf.toIntArray();
    offsets = built.offsets.toIntArray();
    targets = built.targets.toIntArray();
    firstOfVertex = new int[built.nodeOf.length + 1];
    SlicedLoops.forEach(
        vertexOf.length,
        node -> firstOfVertex[vertexOf[node] + 1] += vertexOf[node] == NO_VERTEX ? 0 : 1);
    SlicedLoops.forEach(built.nodeOf.length, v -> firstOfVertex[v + 1] += firstOfVertex[v]);
    nodes = new int[firstOfVertex[built.nodeOf.length]];
    int[] next = firstOfVertex.clone();
    SlicedLoops.forEach(
        vertexOf.length,
        node -> {
          if (vertexOf[node] != NO_VERTEX) {
            nodes[next[vertexOf[node]]++] = node;
          }
        });
  }

  /**
   * Draws samples until it has {@code most}, or at least {@code least} with this many nodes and
   * arcs in all.
   */
  static SampleGraphs draw(
      Adjacency arcs, Epidemic epidemic, long seed, int least, int most, long entries) {
    Builder builder = new Builder(arcs, epidemic);
    int[] firstCases =
        epidemic.drawsFirstCases()
            ? epidemic.shuffledSusceptible(arcs.vertexCount(), seed)
            : new int[0];
    for (int sample = 0;
        sample < most && builder.entries() < (sample < least ? GraphLimits.ARCS / 4 : entries);
        sample++) {
      if (epidemic.hasComponents()) {
        builder.addLiveEdges(Rng.stream(seed, sample));
      } else {
        builder.addOutbreak(
            Rng.stream(seed, sample),
            firstCases.length == 0
                ? epidemic.cases()
                : new int[] {firstCases[sample % firstCases.length]});
      }
    }
    return new SampleGraphs(builder);
  }

  int count() {
    return starts.length - 1;
  }

  /** The most nodes of any sample. */
  int largest() {
    return IntStream.range(0, count())
        .map(sample -> starts[sample + 1] - starts[sample])
        .max()
        .orElse(0);
  }

  /** The sample of a node. Every sample has a node. */
  int sampleOf(int node) {
    int found = Arrays.binarySearch(starts, node);
    return found >= 0 ? found : ~found - 1;
  }

  private static final class Builder {
    final IntArrayList starts = IntArrayList.of(0);
    final IntArrayList vertexOf = new IntArrayList();
    final IntArrayList offsets = IntArrayList.of(0);
    final IntArrayList targets = new IntArrayList();

    /**
     * The most recently added node of each vertex. It belongs to the current sample unless it is
     * below that sample's first node.
     */
    final int[] nodeOf;

    private final Adjacency arcs;
    private final Epidemic epidemic;
    private final LiveArcs live;
    private final IntArrayList ends = new IntArrayList();
    private final WorkMeter meter = new WorkMeter();

    Builder(Adjacency arcs, Epidemic epidemic) {
      this.arcs = arcs;
      this.epidemic = epidemic;
      live = new LiveArcs(arcs, epidemic);
      nodeOf = new int[arcs.vertexCount()];
      Arrays.fill(nodeOf, -1);
    }

    long entries() {
      return (long) vertexOf.size() + targets.size();
    }

    /** A sample without any edge gets the first vertex as its only node. */
    void addLiveEdges(Rng random) {
      live.drawEdges(random, ends);
      int[] places = SlicedLoops.map(ends.size(), i -> placeOf(ends.getInt(i)));
      placeOf(0);
      int[] next = new int[vertexOf.size() - starts.topInt()];
      SlicedLoops.forEach(places.length, i -> next[places[i]]++);
      SlicedLoops.forEach(
          next.length,
          place -> {
            int first = offsets.topInt();
            offsets.add(first + next[place]);
            next[place] = first - targets.size();
          });
      int[] rows = new int[places.length];
      SlicedLoops.forEach(places.length, i -> rows[next[places[i]]++] = places[i ^ 1]);
      targets.addElements(targets.size(), rows);
      starts.add(vertexOf.size());
    }

    void addOutbreak(Rng random, int[] cases) {
      live.begin(random);
      vertexOf.add(NO_VERTEX);
      IntStream.of(cases).forEach(v -> targets.add(placeOf(v)));
      offsets.add(targets.size());
      for (int node = starts.topInt() + 1; node < vertexOf.size(); node++) {
        int v = vertexOf.getInt(node);
        int end = arcs.offsets()[v + 1];
        for (int arc = live.next(arcs.offsets()[v], end);
            arc < end;
            arc = live.next(arc + 1, end)) {
          if (!Bitmaps.get(epidemic.immune(), arcs.targets()[arc])) {
            targets.add(placeOf(arcs.targets()[arc]));
          }
        }
        offsets.add(targets.size());
        meter.add(8L + arcs.degree(v));
      }
      starts.add(vertexOf.size());
    }

    /** A vertex's node in the sample at hand, counted from its start. It is added if need be. */
    private int placeOf(int vertex) {
      if (nodeOf[vertex] < starts.topInt()) {
        nodeOf[vertex] = vertexOf.size();
        vertexOf.add(vertex);
      }
      return nodeOf[vertex] - starts.topInt();
    }
  }
}
