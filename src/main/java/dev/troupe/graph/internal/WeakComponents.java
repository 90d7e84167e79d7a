package dev.troupe.graph.internal;

import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.stream.IntStream;

/** The weak components, numbered in the order of their earliest vertices. */
public record WeakComponents(int[] ofVertex, int[] sizes) {
  public static WeakComponents of(Adjacency arcs) {
    UnionFind sets = new UnionFind(arcs.vertexCount());
    unite(sets, arcs, 0);
    return of(sets, arcs.vertexCount());
  }

  /** This holds only one range of the graph at a time. */
  public static WeakComponents byRanges(RangeReadableGraph graph) {
    UnionFind sets = new UnionFind(graph.vertexCount());
    VertexRange.partition(graph)
        .forEach(range -> unite(sets, graph.rows(false, range), range.from()));
    return of(sets, graph.vertexCount());
  }

  public static WeakComponents of(UnionFind sets, int n) {
    int[] ofVertex = new int[n];
    int count = 0;
    for (int v = 0; v < n; ) {
      for (int end = SlicedLoops.batchEnd(v, n); v < end; v++) {
        int root = sets.find(v);
        ofVertex[v] = root == v ? count++ : ofVertex[root];
      }
    }
    int[] sizes = new int[count];
    for (int component : ofVertex) {
      sizes[component]++;
    }
    return new WeakComponents(ofVertex, sizes);
  }

  public int count() {
    return sizes.length;
  }

  /** The vertices of the largest component, in ascending order. */
  public int[] largest() {
    int best = IntStream.range(0, count()).reduce(0, (a, b) -> sizes[b] > sizes[a] ? b : a);
    return IntStream.range(0, ofVertex.length).filter(v -> ofVertex[v] == best).toArray();
  }

  private static void unite(UnionFind sets, Adjacency rows, int first) {
    WorkMeter meter = new WorkMeter();
    for (int row = 0; row < rows.vertexCount(); row++) {
      for (int arc = rows.offsets()[row]; arc < rows.offsets()[row + 1]; arc++) {
        sets.union(first + row, rows.targets()[arc]);
      }
      meter.add(1 + 4L * rows.degree(row));
    }
  }
}
