package dev.troupe.graph.internal;

import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.stream.IntStream;

/** The weak components, numbered in the order of their earliest vertices. */
public record WeakComponents(int[] ofVertex, int[] sizes) {
  public static WeakComponents of(Adjacency arcs) {
    int n = arcs.vertexCount();
    UnionFind sets = new UnionFind(n);
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < n; v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        sets.union(v, arcs.targets()[arc]);
      }
      meter.add(1 + 4L * arcs.degree(v));
    }
    return of(sets, n);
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
}
