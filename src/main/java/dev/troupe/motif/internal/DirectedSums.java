package dev.troupe.motif.internal;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.ExactSums;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the subgraphs of three or four vertices, by their codes in a {@link MotifCatalog}. Each
 * edge keeps all its directions, of which there are three kinds. So each product of degrees or of
 * wedges in the undirected formulas becomes a product for each choice of kinds.
 *
 * <p>Some products count ordered pairs or triples. All sums are therefore in sixths.
 */
public final class DirectedSums {
  private static final int WHOLE = 6;
  private static final int HALF = 3;

  /** The kinds are the values 1 to 3 of {@link RankedGraph#directions}. */
  private static final int KINDS = 4;

  /**
   * The kinds of a wedge's two edges are one number: that of the first, times {@link #KINDS}, plus
   * that of the second.
   */
  private static final int WEDGE_KINDS = KINDS * KINDS;

  private final RankedGraph graph;
  private final int[] offsets;
  private final int[] targets;
  private final byte[] kinds;
  private final int size;

  /** The bits of a code, by the two vertices of an edge and its kind. */
  private final int[][][] codes;

  private final int[] degreesByKind;

  /** By vertex: the kind of its edge from v, and from the second vertex of a triangle; or 0. */
  private final byte[] fromFirst;

  private final byte[] fromSecond;
  private final IntArrayList thirds = new IntArrayList();
  private final int[] slots;
  private final IntArrayList ends = new IntArrayList();
  private final int[] apexes = new int[WEDGE_KINDS];
  private int[] wedges = {};
  private final ExactSums sums = new ExactSums();
  private final WorkMeter meter = new WorkMeter();

  public DirectedSums(RankedGraph graph, int size) {
    this.graph = graph;
    offsets = graph.edges().offsets();
    targets = graph.edges().targets();
    kinds = graph.directions();
    this.size = size;
    MotifCatalog catalog = new MotifCatalog(size, true);
    codes = new int[size][size][KINDS];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        for (int kind = 1; kind < KINDS; kind++) {
          codes[a][b][kind] = catalog.edge(a, b, kind);
        }
      }
    }
    int n = graph.vertexCount();
    degreesByKind = new int[GraphLimits.arcs((long) KINDS * n)];
    for (int v = 0; v < n; v++) {
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        degreesByKind[KINDS * v + kinds[arc]]++;
      }
      meter.add(1L + offsets[v + 1] - offsets[v]);
    }
    fromFirst = new byte[n];
    fromSecond = new byte[n];
    slots = new int[n];
  }

  /** Returns the number of subgraphs of each motif, given the sums over all vertices. */
  static Map<Integer, BigInteger> subgraphs(MotifCatalog catalog, ExactSums sums) {
    Map<Integer, BigInteger> counts = new HashMap<>();
    for (int code = 1; code < catalog.codeCount(); code++) {
      counts.merge(catalog.motifOf(code), sums.get(code), BigInteger::add);
    }
    counts.replaceAll((motif, sixths) -> sixths.divide(BigInteger.valueOf(WHOLE)));
    return counts;
  }

  public ExactSums.Part sum(int from, int to) {
    for (int v = from; v < to; v++) {
      meter.add(32L + 8L * (offsets[v + 1] - offsets[v]));
      if (offsets[v + 1] - offsets[v] < 2) {
        continue;
      }
      addStars(v);
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        fromFirst[targets[arc]] = kinds[arc];
      }
      for (int arc = graph.firstHigher()[v]; arc < offsets[v + 1]; arc++) {
        addTriangles(v, targets[arc]);
      }
      if (size == 4) {
        for (int arc = offsets[v]; arc < graph.firstHigher()[v]; arc++) {
          addPaths(v, targets[arc]);
          readWedges(v, targets[arc]);
        }
        addCycles();
      }
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        fromFirst[targets[arc]] = 0;
      }
    }
    return sums.drain();
  }

  private void addStars(int v) {
    for (int x = 1; x < KINDS; x++) {
      for (int y = 1; y < KINDS; y++) {
        long pairs = otherEdges(v, x, 0, 0) * otherEdges(v, y, x, 0);
        int wedge = codes[0][1][x] | codes[0][2][y];
        sums.addProduct(wedge, pairs, size == 3 ? HALF : 0);
        for (int z = 1; z < KINDS && size == 4 && pairs > 0; z++) {
          sums.addProduct(wedge | codes[0][3][z], pairs, otherEdges(v, z, x, y));
        }
      }
    }
  }

  /**
   * The walks of three edges with the edge from v to u in the middle. {@link #addCorner} takes off
   * the closed ones.
   */
  private void addPaths(int v, int u) {
    int middle = fromFirst[u];
    for (int x = 1; x < KINDS; x++) {
      for (int y = 1; y < KINDS; y++) {
        sums.addProduct(
            codes[0][1][middle] | codes[0][2][x] | codes[1][3][y],
            WHOLE * otherEdges(v, x, middle, 0),
            otherEdges(u, y, reversed(middle), 0));
      }
    }
  }

  /** The triangles and cliques whose two lowest vertices are v and a. */
  private void addTriangles(int v, int a) {
    thirds.clear();
    for (int arc = graph.firstHigher()[a]; arc < offsets[a + 1]; arc++) {
      if (fromFirst[targets[arc]] != 0) {
        thirds.add(targets[arc]);
        fromSecond[targets[arc]] = kinds[arc];
      }
    }
    meter.add(4L + offsets[a + 1] - graph.firstHigher()[a]);
    for (int i = 0; i < thirds.size(); i++) {
      int b = thirds.getInt(i);
      int triangle =
          codes[0][1][fromFirst[a]] | codes[0][2][fromFirst[b]] | codes[1][2][fromSecond[b]];
      if (size == 3) {
        sums.add(triangle, WHOLE);
      } else {
        addCorner(v, fromFirst[a], fromFirst[b], fromSecond[b]);
        addCorner(a, reversed(fromFirst[a]), fromSecond[b], fromFirst[b]);
        addCorner(b, reversed(fromFirst[b]), reversed(fromSecond[b]), fromFirst[a]);
        addCliques(triangle, b);
      }
      fromSecond[b] = 0;
    }
  }

  /**
   * For one corner of a triangle: the tails at it, and the walk that leaves the opposite edge at
   * both ends for it.
   */
  private void addCorner(int corner, int first, int second, int opposite) {
    for (int tail = 1; tail < KINDS; tail++) {
      sums.add(
          codes[0][1][first] | codes[0][2][second] | codes[1][2][opposite] | codes[0][3][tail],
          WHOLE * otherEdges(corner, tail, first, second));
    }
    sums.add(codes[0][1][first] | codes[3][2][second] | codes[1][2][opposite], -WHOLE);
  }

  private void addCliques(int triangle, int b) {
    for (int arc = graph.firstHigher()[b]; arc < offsets[b + 1]; arc++) {
      int c = targets[arc];
      if (fromSecond[c] != 0) {
        sums.add(
            triangle
                | codes[0][3][fromFirst[c]]
                | codes[1][3][fromSecond[c]]
                | codes[2][3][kinds[arc]],
            WHOLE);
      }
    }
    meter.add(64L + offsets[b + 1] - graph.firstHigher()[b]);
  }

  /**
   * Adds the diamonds whose chord joins v and u, and counts the wedges through u to lower vertices
   * than v.
   */
  private void readWedges(int v, int u) {
    Arrays.fill(apexes, 0);
    for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      int w = targets[arc];
      apexes[KINDS * fromFirst[w] + reversed(kinds[arc])]++;
      if (w < v) {
        if (slots[w] == 0) {
          ends.add(w);
          slots[w] = ends.size();
          wedges = IntArrays.grow(wedges, WEDGE_KINDS * ends.size());
        }
        // Kind 0 holds the total.
        wedges[WEDGE_KINDS * (slots[w] - 1)]++;
        wedges[WEDGE_KINDS * (slots[w] - 1) + KINDS * fromFirst[u] + kinds[arc]]++;
      }
    }
    addWedgePairs(apexes, 0, codes[0][1][fromFirst[u]]);
    meter.add(32L + 4L * (offsets[u + 1] - offsets[u]));
  }

  private void addCycles() {
    for (int slot = 0; slot < ends.size(); slot++) {
      if (wedges[WEDGE_KINDS * slot] > 1) {
        addWedgePairs(wedges, WEDGE_KINDS * slot, 0);
      }
      slots[ends.getInt(slot)] = 0;
      meter.add(WEDGE_KINDS);
    }
    Arrays.fill(wedges, 0, WEDGE_KINDS * ends.size(), 0);
    ends.clear();
  }

  /** Each ordered pair of wedges from vertex 0 to vertex 1, beside the given chord. */
  private void addWedgePairs(int[] counts, int start, int chord) {
    for (int x = KINDS + 1; x < WEDGE_KINDS; x++) {
      for (int y = KINDS + 1; y < WEDGE_KINDS && counts[start + x] > 0; y++) {
        if (counts[start + y] > 0) {
          sums.addProduct(
              chord
                  | codes[0][2][x / KINDS]
                  | codes[2][1][x % KINDS]
                  | codes[0][3][y / KINDS]
                  | codes[3][1][y % KINDS],
              (long) HALF * counts[start + x],
              counts[start + y] - (x == y ? 1 : 0));
        }
      }
    }
  }

  /** The edges of a kind at a vertex, without up to two that are taken. */
  private long otherEdges(int v, int kind, int taken, int alsoTaken) {
    return degreesByKind[KINDS * v + kind] - (kind == taken ? 1L : 0) - (kind == alsoTaken ? 1 : 0);
  }

  private static int reversed(int kind) {
    return (kind >> 1) | ((kind & 1) << 1);
  }
}
