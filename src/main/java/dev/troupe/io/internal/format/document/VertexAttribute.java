package dev.troupe.io.internal.format.document;

import dev.troupe.internal.MessageText;
import java.util.function.IntToDoubleFunction;

/**
 * A number for each vertex, to be written with a graph.
 *
 * @param name letters only, so it needs no escaping
 */
public record VertexAttribute(String name, boolean isInteger, IntToDoubleFunction value) {
  /** The name of its type, which is the same in GraphML and GEXF. */
  String type() {
    return isInteger ? "long" : "double";
  }

  /** Infinity is spelled as Java does, which Gephi and Python both read. */
  String text(int vertex) {
    double number = value.applyAsDouble(vertex);
    return isInteger
        ? Long.toString((long) number)
        : Double.isInfinite(number) ? "Infinity" : MessageText.decimal(number);
  }
}
