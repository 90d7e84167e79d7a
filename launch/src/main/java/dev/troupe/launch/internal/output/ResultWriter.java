package dev.troupe.launch.internal.output;

import dev.troupe.graph.Vertices;
import java.io.IOException;
import java.math.BigDecimal;

/** Writes a command's result table, cell by cell and row by row. */
public interface ResultWriter {
  /** Text from the user: a name, a label or a path. */
  ResultWriter text(String value) throws IOException;

  default ResultWriter vertex(Vertices graph, int vertex) throws IOException {
    return text(graph.name(vertex));
  }

  ResultWriter integer(long value) throws IOException;

  /** A finite number, or infinity of either sign. */
  ResultWriter number(double value) throws IOException;

  /** A number whose digits are all written, without rounding. */
  ResultWriter number(BigDecimal value) throws IOException;

  ResultWriter flag(boolean value) throws IOException;

  /** A cell that has no value. */
  ResultWriter blank() throws IOException;

  void endRow() throws IOException;

  /** Writes out the rows so far, if the format allows. */
  void flush() throws IOException;

  /**
   * Completes the output. If this is never called, rows that are still buffered are not written.
   */
  void finish() throws IOException;
}
