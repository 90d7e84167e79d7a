package dev.troupe.launch.internal.output;

import dev.troupe.graph.Vertices;
import java.io.IOException;
import java.math.BigDecimal;

/** Receives a result, cell by cell and row by row. */
public interface ResultWriter {
  /** Text from the user: a name, a label or a path. */
  ResultWriter text(String value) throws IOException;

  default ResultWriter vertex(Vertices graph, int vertex) throws IOException {
    return text(graph.name(vertex));
  }

  ResultWriter integer(long value) throws IOException;

  /** A finite number, or infinity. */
  ResultWriter number(double value) throws IOException;

  /** A number that is already spelled out, digit for digit. */
  ResultWriter number(BigDecimal value) throws IOException;

  ResultWriter flag(boolean value) throws IOException;

  /** A cell that has no value. */
  ResultWriter blank() throws IOException;

  void endRow() throws IOException;

  /** Writes out the rows so far, if the format allows. */
  void flush() throws IOException;

  /** Completes the output. A sheet that is dropped without this prints no more. */
  void finish() throws IOException;
}
