package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Writes graph6, or sparse6 or digraph6 if the extension asks for it. */
public final class Graph6Writer {
  /** The matrix of a larger graph would make a line of about a gigabyte. */
  private static final int MOST_VERTICES = 100_000;

  private static final int MOST_DIRECTED_VERTICES = 70_000;
  private static final int MOST_IN_ONE_LETTER = 62;
  private static final int MOST_IN_THREE_LETTERS = 258_047;

  private final CsrGraph graph;
  private final TextOutput out;
  private int pending;
  private int pendingBits;

  private Graph6Writer(CsrGraph graph, TextOutput out) {
    this.graph = graph;
    this.out = out;
  }

  public static void write(CsrGraph graph, String extension, TextOutput out, FormatLosses losses)
      throws IOException {
    Graph6Writer writer = new Graph6Writer(graph, out);
    losses.numbersFrom(0);
    losses.noWeights();
    if (extension.matches("s6|sparse6")) {
      losses.requireUndirected();
      writer.sparse();
    } else {
      boolean directed = extension.matches("d6|digraph6");
      int most = directed ? MOST_DIRECTED_VERTICES : MOST_VERTICES;
      if (graph.vertexCount() > most) {
        throw losses.unsupported("graph of over " + MessageText.vertices(most), "write .tgraph");
      } else if (!directed) {
        losses.requireUndirected();
        losses.noSelfLoops();
      } else if (!graph.isDirected()) {
        losses.add("digraph6 is directed: each edge is written as two arcs");
      }
      writer.matrix(directed);
    }
    out.put('\n');
  }

  private void matrix(boolean directed) throws IOException {
    if (directed) {
      out.put(Graph6Reader.DIRECTED);
    }
    size();
    BitSet row = new BitSet();
    for (int v = 0; v < graph.vertexCount(); v++) {
      row.clear();
      graph.outNeighbours(v).forEach(row::set);
      row.set(v, graph.hasEdge(v, v));
      for (int w = 0; w < (directed ? graph.vertexCount() : v); w++) {
        put(row.get(w) ? 1 : 0, 1);
      }
    }
    put(0, (6 - pendingBits) % 6);
  }

  private void sparse() throws IOException {
    out.put(Graph6Reader.SPARSE);
    size();
    int n = graph.vertexCount();
    int bits = Graph6Reader.bitsPerVertex(n);
    int current = 0;
    for (int v = 0; v < n; v++) {
      int later = v;
      for (int w :
          IntStream.concat(
                  graph.outNeighbours(v).filter(w -> w < later),
                  graph.hasEdge(v, v) ? IntStream.of(v) : IntStream.empty())
              .toArray()) {
        put(v > current ? 1 : 0, 1);
        if (v > current + 1) {
          put(v, bits);
          put(0, 1);
        }
        put(w, bits);
        current = v;
      }
    }
    // In this case, padding with only 1 bits would be read as a self-loop at the last vertex.
    if (pendingBits > 0 && 6 - pendingBits > bits && n == 1 << bits && current == n - 2) {
      put(0, 1);
    }
    put(-1, (6 - pendingBits) % 6);
  }

  private void size() throws IOException {
    int n = graph.vertexCount();
    int marks = n <= MOST_IN_ONE_LETTER ? 0 : n <= MOST_IN_THREE_LETTERS ? 1 : 2;
    put(-1, 6 * marks);
    put(n, Math.max(6, 18 * marks));
  }

  /** Appends the low bits of a value, highest first. */
  private void put(long value, int bits) throws IOException {
    for (int i = bits - 1; i >= 0; i--) {
      pending = 2 * pending + (int) ((value >> i) & 1);
      if (++pendingBits == 6) {
        out.put((char) (Graph6Reader.FIRST + pending));
        pending = 0;
        pendingBits = 0;
      }
    }
  }
}
