package dev.troupe.motif.internal;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The terms over the triangles whose lowest vertex is v. */
final class TriangleSums {
  private final RankedGraph graph;
  private final int[] offsets;
  private final int[] targets;
  private final int[] trianglesOfArc;
  private final Neighbourhood neighbourhood;
  private final TermSums sums;
  private final long[] row;
  private final WorkMeter meter = new WorkMeter();

  TriangleSums(
      RankedGraph graph, TriangleCounts triangles, Neighbourhood neighbourhood, TermSums sums) {
    this.graph = graph;
    offsets = graph.edges().offsets();
    targets = graph.edges().targets();
    trianglesOfArc = triangles.ofArc();
    this.neighbourhood = neighbourhood;
    this.sums = sums;
    row = Bitmaps.empty(graph.vertexCount());
  }

  /**
   * Adds the terms for the triangles whose lowest vertex is v. The shared {@link Neighbourhood}
   * must have been moved to v.
   */
  void add(int v) {
    IntArrayList edges = neighbourhood.edges;
    for (int i = 0; i < edges.size(); ) {
      int a = edges.getInt(i);
      if (offsets[v] + a < graph.firstHigher()[v]) {
        i += 3;
        continue;
      }
      neighbourhood.flipRow(a, row);
      for (; i < edges.size() && edges.getInt(i) == a; i += 3) {
        int b = edges.getInt(i + 1);
        addTriangle(
            v,
            offsets[v] + a,
            offsets[v] + b,
            edges.getInt(i + 2),
            neighbourhood.neighboursIn(b, row, 0));
      }
      neighbourhood.flipRow(a, row);
    }
  }

  /**
   * The triangle v &lt; x &lt; y, by its arcs, with the number of vertices that are joined to all
   * three.
   */
  private void addTriangle(int v, int vx, int vy, int xy, int apexes) {
    int x = targets[vx];
    int y = targets[vy];
    sums.add(
        Term.REPEATING_WALKS,
        (offsets[v + 1] - vy - 1L)
            + (offsets[x + 1] - xy - 1L)
            + (offsets[y + 1] - graph.firstHigher()[y]));
    sums.add(Term.CLIQUE_TAILS, apexes * (degree(v) + degree(x) + degree(y) - 9));
    sums.add(Term.BIPYRAMIDS, apexes * (apexes - 1L) / 2);
    if (trianglesOfArc.length > 0) {
      long oppositeV = trianglesOfArc[xy] - 1L;
      long oppositeX = trianglesOfArc[vy] - 1L;
      long oppositeY = trianglesOfArc[vx] - 1L;
      sums.add(
          Term.KITE_WALKS,
          oppositeV * (degree(v) - 2) + oppositeX * (degree(x) - 2) + oppositeY * (degree(y) - 2));
      sums.add(
          Term.GEM_WALKS, oppositeV * oppositeX + oppositeV * oppositeY + oppositeX * oppositeY);
      sums.add(Term.CLIQUE_EARS, apexes * (oppositeV + oppositeX + oppositeY - 3));
    }
    meter.add(32);
  }

  private long degree(int v) {
    return (long) offsets[v + 1] - offsets[v];
  }
}
