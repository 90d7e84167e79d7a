package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads McKay's graph6, sparse6 and digraph6. A graph is one line: ':' for sparse6 or '&amp;' for
 * digraph6, then the number of vertices, then the edges. Each of their characters encodes six bits,
 * from '?' for 0 to '~' for 63.
 */
public final class Graph6Reader extends GraphRows {
  public static final Pattern HEADER = Pattern.compile(">>(graph|sparse|digraph)6<<");

  static final char FIRST = '?';
  static final char LAST = '~';
  static final char SPARSE = ':';
  static final char DIRECTED = '&';

  private final Diagnostics diagnostics;
  private EdgeBatches edges = new EdgeBatches(false);
  private char kind;
  private String line = "";
  private long bit;

  public Graph6Reader(RowScanner text, ReadOptionValues options, Diagnostics diagnostics) {
    super(text, Delimiter.NONE, options, diagnostics);
    this.diagnostics = diagnostics;
    text.allowLongLines();
  }

  /** The number of bits that sparse6 uses for a vertex number. */
  static int bitsPerVertex(int vertices) {
    return 32 - Integer.numberOfLeadingZeros(Math.max(0, vertices - 1));
  }

  @Override
  void endText() {}

  @Override
  void readRow(RowCursor row) {
    Matcher header = HEADER.matcher(row.text(0));
    String rest = row.text(0).substring(header.lookingAt() ? header.end() : 0);
    if (rest.isEmpty()) {
      return;
    } else if (hasEmitted() && (kind == DIRECTED) != (rest.charAt(0) == DIRECTED)) {
      throw row.error(
          "a second graph begins here, and only one of the two is directed; give each kind a file of its own");
    }
    kind = rest.charAt(0);
    line = kind == SPARSE || kind == DIRECTED ? rest.substring(1) : rest;
    int sizeLetters = line.startsWith("~~") ? 8 : line.startsWith("~") ? 4 : 1;
    if (line.length() < sizeLetters || line.chars().anyMatch(c -> c < FIRST || c > LAST)) {
      throw row.error("this is not graph6, sparse6 or digraph6");
    }
    bit = 6L * (sizeLetters / 4);
    long n = next(6 * (sizeLetters - sizeLetters / 4));
    if (n > GraphLimits.VERTICES) {
      throw row.error(
          "the line claims "
              + MessageText.vertices(n)
              + "; the limit is "
              + MessageText.number(GraphLimits.VERTICES));
    }
    DeclaredSize size = new DeclaredSize((int) n, 0, text.line() + row.lineInBlock());
    edges = new EdgeBatches(false);
    if (kind == SPARSE) {
      readSparse((int) n);
    } else {
      checkLength(row, n, sizeLetters);
      readMatrix((int) n);
    }
    endGraph(size);
  }

  private void endGraph(DeclaredSize size) {
    List<EdgeBatch> batches = edges.batches();
    VertexNames names = size.names(text, 0, EdgeBatch.total(batches));
    boolean directed = kind == DIRECTED;
    if (!hasEmitted()) {
      diagnostics.recordStatedDirection(
          directed,
          "so by being " + (directed ? "digraph6" : kind == SPARSE ? "sparse6" : "graph6"));
    }
    emit(
        "",
        size.line(),
        directed
            ? ParsedEdges.of(names, batches, List.of())
            : ParsedEdges.of(names, List.of(), batches));
  }

  private void checkLength(RowCursor row, long n, int sizeLetters) {
    long letters = ((kind == DIRECTED ? n * n : n * (n - 1) / 2) + 5) / 6;
    if (line.length() - sizeLetters != letters) {
      throw row.error(
          "%s take %s, but the line has %s"
              .formatted(
                  MessageText.vertices(n),
                  MessageText.count(letters, "letter"),
                  MessageText.number((long) line.length() - sizeLetters)));
    }
  }

  /**
   * Reads one bit per pair of vertices: the whole matrix of a directed graph, or the lower triangle
   * of an undirected one.
   */
  private void readMatrix(int n) {
    for (int v = 0; v < n; v++) {
      for (int w = 0; w < (kind == DIRECTED ? n : v); w++) {
        if (next(1) != 0) {
          edges.add(v, w);
        }
      }
    }
  }

  /**
   * Reads sparse6 entries, each one bit and a vertex number. A set bit advances the current vertex
   * by one. A number above the current vertex then becomes the current vertex, and any other is its
   * neighbour.
   */
  private void readSparse(int n) {
    int bits = bitsPerVertex(n);
    long current = 0;
    while (bit + 1 + bits <= 6L * line.length()) {
      current += next(1);
      long other = next(bits);
      if (other > current) {
        current = other;
      } else if (current < n) {
        edges.add((int) other, (int) current);
      }
    }
  }

  private long next(int bits) {
    long value = 0;
    for (int i = 0; i < bits; i++, bit++) {
      value = 2 * value + (((line.charAt((int) (bit / 6)) - FIRST) >> (5 - bit % 6)) & 1);
    }
    return value;
  }
}
