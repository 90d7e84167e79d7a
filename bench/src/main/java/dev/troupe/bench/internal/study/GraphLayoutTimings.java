package dev.troupe.bench.internal.study;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A JMH benchmark of a plain single-threaded BFS on three representations of the same Holme-Kim
 * graph: CSR, adjacency lists and a bit matrix.
 */
@State(Scope.Thread)
public class GraphLayoutTimings {
  @Param({"1024", "2048", "4096", "8192", "16384", "32768"})
  int vertices;

  private Adjacency rows = new Adjacency(new int[1], new int[0], null);
  private List<List<Integer>> lists = List.of();
  private List<BitSet> matrix = List.of();
  private int[] depths = new int[0];
  private int[] queue = new int[0];
  private int size;

  @Setup
  public void build() {
    Graph graph = Generators.holmeKim(vertices, 8, 0.5, 1);
    rows = CsrGraph.of(graph).out();
    lists = IntStream.range(0, vertices).mapToObj(v -> rows.row(v).boxed().toList()).toList();
    matrix =
        IntStream.range(0, vertices)
            .mapToObj(v -> BitSet.valueOf(Bitmaps.of(rows.row(v).toArray(), vertices)))
            .toList();
    queue = new int[vertices];
    if (!Arrays.equals(csr(), adjacencyLists()) || !Arrays.equals(csr(), bitMatrix())) {
      throw new IllegalStateException("the layouts disagree");
    }
  }

  @Benchmark
  public int[] csr() {
    begin();
    for (int head = 0; head < size; head++) {
      int v = queue[head];
      for (int arc = rows.offsets()[v]; arc < rows.offsets()[v + 1]; arc++) {
        visit(v, rows.targets()[arc]);
      }
    }
    return depths;
  }

  @Benchmark
  public int[] adjacencyLists() {
    begin();
    for (int head = 0; head < size; head++) {
      int v = queue[head];
      for (int w : lists.get(v)) {
        visit(v, w);
      }
    }
    return depths;
  }

  @Benchmark
  public int[] bitMatrix() {
    begin();
    for (int head = 0; head < size; head++) {
      int v = queue[head];
      BitSet row = matrix.get(v);
      for (int w = row.nextSetBit(0); w >= 0; w = row.nextSetBit(w + 1)) {
        visit(v, w);
      }
    }
    return depths;
  }

  /** Depths count from 1, so that 0 is unvisited. */
  private void begin() {
    depths = new int[vertices];
    depths[0] = 1;
    queue[0] = 0;
    size = 1;
  }

  private void visit(int parent, int child) {
    if (depths[child] == 0) {
      depths[child] = depths[parent] + 1;
      queue[size++] = child;
    }
  }
}
