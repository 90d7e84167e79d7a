package dev.troupe.graph.internal.build;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** The labels of edges as a file or a builder lists them, until the graph is built. */
public final class ListedEdgeLabels {
  /** Makes the error for an edge, from the line on which it was listed. */
  @FunctionalInterface
  public interface Fault {
    RuntimeException at(long line, String message);
  }

  private final IntArrayList ends = new IntArrayList();
  private final List<String> labels = new ArrayList<>();
  private final Map<String, String> distinct = new HashMap<>();
  private final LongArrayList lines = new LongArrayList();
  private final BitSet undirected = new BitSet();
  private long firstUnlabelledLine = -1;

  /**
   * Records an edge between two codes.
   *
   * @param isUndirected whether it runs both ways, if other edges are listed as directed
   * @param label empty if the edge has none
   */
  public void add(int source, int target, boolean isUndirected, String label, long line) {
    if (label.isEmpty()) {
      firstUnlabelledLine = firstUnlabelledLine < 0 ? line : firstUnlabelledLine;
      return;
    }
    undirected.set(labels.size(), isUndirected);
    ends.add(source);
    ends.add(target);
    labels.add(distinct.computeIfAbsent(label, Function.identity()));
    lines.add(line);
  }

  public boolean isEmpty() {
    return labels.isEmpty();
  }

  /** The graph of these edges, with their labels if there are any. Every edge needs exactly one. */
  public CsrGraph applyTo(CsrGraph graph, IntUnaryOperator vertexOfCode, Fault fault) {
    if (isEmpty()) {
      return graph;
    }
    if (firstUnlabelledLine >= 0) {
      throw fault.at(firstUnlabelledLine, "an edge has no label, but others have; give it one");
    }
    boolean mixed = graph.isDirected() && undirected.cardinality() < labels.size();
    String[] bySlot = new String[graph.out().arcCount() + graph.selfLoopCount()];
    for (int i = 0; i < labels.size(); i++) {
      int v = vertexOfCode.applyAsInt(ends.getInt(2 * i));
      int w = vertexOfCode.applyAsInt(ends.getInt(2 * i + 1));
      for (int slot :
          new int[] {
            slot(graph, v, w), mixed && undirected.get(i) ? slot(graph, w, v) : slot(graph, v, w)
          }) {
        if (slot < 0) {
          continue; // The edge was closed.
        } else if (bySlot[slot] != null && !bySlot[slot].equals(labels.get(i))) {
          throw fault.at(lines.getLong(i), conflict(graph, v, w, bySlot[slot], labels.get(i)));
        }
        bySlot[slot] = labels.get(i);
      }
    }
    return graph.withEdgeLabels((v, w) -> bySlot[slot(graph, v, w)]);
  }

  public static String conflict(Vertices graph, int v, int w, String first, String second) {
    return "the edge between %s and %s has two labels, %s and %s; keep one"
        .formatted(
            MessageText.quote(graph.name(v)),
            MessageText.quote(graph.name(w)),
            MessageText.quote(first),
            MessageText.quote(second));
  }

  /**
   * The index of an edge among the arcs and then the self-loops, or a negative number if the graph
   * lacks it.
   */
  private static int slot(CsrGraph graph, int v, int w) {
    if (v == w) {
      int loop = graph.loops().indexOf(v);
      return loop < 0 ? loop : graph.out().arcCount() + loop;
    }
    return graph.isDirected() || v < w ? graph.out().arc(v, w) : graph.out().arc(w, v);
  }
}
