package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;

/**
 * The numbers of vertices and edges that a file's header declares, and the header's line. A header
 * may be wrong, so no memory is allocated for that size until enough data have been read to make it
 * plausible.
 */
public record DeclaredSize(int vertices, long entries, long line) {
  private static final long ALWAYS_ALLOWED_VERTICES = 1 << 22;
  private static final long VERTICES_PER_ENTRY = 64;

  /** Reads the two counts from a row of the text's preamble. */
  public static DeclaredSize of(RowScanner text, RowCursor row, int vertexField, int entryField) {
    long vertices = row.natural(vertexField);
    long entries = row.natural(entryField);
    if (vertices < 0 || entries < 0) {
      throw row.error(
          "expected the numbers of vertices and edges, but found " + MessageText.quote(row.line()));
    }
    if (vertices > GraphLimits.VERTICES || entries > GraphLimits.ARCS) {
      throw row.error(
          "the header claims %s vertices and %s edges; the limits are %s and %s"
              .formatted(
                  row.text(vertexField),
                  row.text(entryField),
                  MessageText.number(GraphLimits.VERTICES),
                  MessageText.number(GraphLimits.ARCS)));
    }
    return new DeclaredSize((int) vertices, entries, text.line() + row.lineInBlock());
  }

  /**
   * Parses a field as a vertex number that counts from {@code first}, and returns it counted from
   * 0.
   */
  public int vertex(RowCursor row, int field, int first) {
    long number = row.natural(field);
    if (!row.has(field)) {
      throw row.error(
          "an edge needs two vertices, but this line is " + MessageText.quote(row.line()));
    }
    if (number < first || number - first >= vertices) {
      throw row.error(
          "%s is not a vertex; the header declares those from %d to %d"
              .formatted(MessageText.quote(row.text(field)), first, vertices - 1L + first));
    }
    return (int) (number - first);
  }

  BadInputException mismatch(RowScanner text, long found) {
    return text.error(
        line,
        "the header declares %s, but the file lists %s; %s"
            .formatted(
                MessageText.count(entries, "edge"),
                MessageText.number(found),
                found < entries ? "is it cut short?" : "correct the header"));
  }

  /**
   * Returns the names, which count from {@code first}. Throws if the header declares far more
   * vertices than the {@code seen} lines or edges make plausible.
   */
  public VertexNames names(RowScanner text, int first, long seen) {
    if (vertices > ALWAYS_ALLOWED_VERTICES + VERTICES_PER_ENTRY * seen) {
      throw text.error(
          line,
          "the header claims %s, far more than the %s after it bear out"
              .formatted(
                  MessageText.vertices(vertices), MessageText.count(seen, "entry", "entries")));
    }
    return new VertexNames.Consecutive(first, vertices);
  }
}
