package dev.troupe.motif.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.Coroutine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The connected graphs of one size. A graph's <em>code</em> has a bit for each possible edge, the
 * highest for 0-1, the next for 0-2, and so on. A motif is the greatest code among the numberings
 * of a graph, which is the one whose edges sort first.
 */
public final class MotifCatalog {
  private final int size;
  private final boolean directed;
  private final int[][] bits;
  private final int[] motifOfCode;
  private final int[] symmetries;
  private final List<Integer> motifs = new ArrayList<>();

  public MotifCatalog(int size, boolean directed) {
    this.size = size;
    this.directed = directed;
    bits = new int[size][size];
    int codes = 1 << (size * (size - 1) / (directed ? 1 : 2));
    for (int a = 0, bit = codes; a < size; a++) {
      for (int b = 0; b < size; b++) {
        bits[a][b] = a == b ? 0 : directed || a < b ? (bit /= 2) : bits[b][a];
      }
    }
    motifOfCode = new int[codes];
    symmetries = new int[codes];
    List<int[]> numberings = numberings(size);
    for (int code = codes - 1; code > 0; code--) {
      if (motifOfCode[code] == 0 && isConnected(code)) {
        motifs.add(code);
        for (int[] numbering : numberings) {
          int same = renumbered(code, numbering);
          motifOfCode[same] = code;
          symmetries[code] += same == code ? 1 : 0;
        }
      }
    }
    motifs.sort(Comparator.comparingInt(Integer::bitCount));
  }

  public static boolean hasSize(int size, boolean directed) {
    return size >= 3 && size <= (directed ? 4 : 5);
  }

  public int size() {
    return size;
  }

  /**
   * Returns the codes of all motifs, sorted by their number of edges and then by their edge lists
   * as text.
   */
  public List<Integer> motifs() {
    return motifs;
  }

  public int codeCount() {
    return motifOfCode.length;
  }

  /** The motif of any code, or 0 if its graph is not connected. */
  public int motifOf(int code) {
    return motifOfCode[code];
  }

  /** Returns the motif of a graph with {@link #size()} vertices, or 0 if it is not connected. */
  public int motifOf(Adjacency arcs) {
    int code = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        code |= arcs.has(a, b) ? bits[a][b] : 0;
      }
    }
    return motifOf(code);
  }

  /**
   * Returns the motif of a graph written as edges, such as "0-1 1-2", or 0 if it is not connected.
   * Its vertices may be numbered in any order.
   */
  int motifOf(String edges) {
    return motifOf(
        Stream.of(edges.split(" "))
            .mapToInt(edge -> bits[edge.charAt(0) - '0'][edge.charAt(2) - '0'])
            .sum());
  }

  public int symmetries(int motif) {
    return symmetries[motif];
  }

  /** The bits of a code for an edge with these {@link RankedGraph#directions}. */
  int edge(int a, int b, int directions) {
    return ((directions & RankedGraph.FORWARD) == 0 ? 0 : bits[a][b])
        | ((directions & RankedGraph.BACKWARD) == 0 ? 0 : bits[b][a]);
  }

  public String text(int motif) {
    StringJoiner edges = new StringJoiner(" ");
    for (int a = 0; a < size; a++) {
      for (int b = directed ? 0 : a; b < size; b++) {
        if ((motif & bits[a][b]) != 0) {
          edges.add(a + (directed ? ">" : "-") + b);
        }
      }
    }
    return edges.toString();
  }

  /**
   * The motifs that are left when some pairs of a motif's vertices lose all their edges, once for
   * each such set of pairs.
   */
  IntStream sparserMotifs(int motif) {
    return IntStream.range(1, motif)
        .filter(code -> (code & ~motif) == 0 && motifOf(code) != 0 && keepsWholePairs(motif, code))
        .map(this::motifOf);
  }

  /**
   * Turns counts of subgraphs into induced counts, from the densest motif down.
   *
   * @param counts by motif. With each motif it must have all those that contain it
   */
  Map<Integer, BigInteger> induced(Map<Integer, BigInteger> counts) {
    Map<Integer, BigInteger> induced = new HashMap<>(counts);
    for (int i = motifs.size() - 1; i >= 0; i--) {
      BigInteger count = induced.get(motifs.get(i));
      if (count != null && count.signum() != 0) {
        sparserMotifs(motifs.get(i))
            .forEach(
                sparser ->
                    induced.computeIfPresent(sparser, (unused, before) -> before.subtract(count)));
      }
      Coroutine.checkpoint(codeCount());
    }
    return induced;
  }

  private boolean keepsWholePairs(int motif, int code) {
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        int pair = bits[a][b] | bits[b][a];
        if ((code & pair) != 0 && (code & pair) != (motif & pair)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isConnected(int code) {
    UnionFind components = new UnionFind(size);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        if ((code & bits[a][b]) != 0) {
          components.union(a, b);
        }
      }
    }
    return IntStream.range(0, size).allMatch(v -> components.find(v) == 0);
  }

  private int renumbered(int code, int[] numbering) {
    int renumbered = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        renumbered |= (code & bits[a][b]) == 0 ? 0 : bits[numbering[a]][numbering[b]];
      }
    }
    return renumbered;
  }

  private static List<int[]> numberings(int size) {
    if (size == 0) {
      return List.of(new int[0]);
    }
    List<int[]> all = new ArrayList<>();
    for (int[] shorter : numberings(size - 1)) {
      for (int place = 0; place < size; place++) {
        int[] longer = Arrays.copyOf(shorter, size);
        longer[size - 1] = longer[place];
        longer[place] = size - 1;
        all.add(longer);
      }
    }
    return all;
  }
}
