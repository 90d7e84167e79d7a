package dev.troupe.graph.internal.names;

import dev.troupe.graph.Vertices;
import java.util.OptionalInt;

/** Implements {@link Vertices} by delegating to a {@link VertexNames}. */
public interface NamedVertices extends Vertices {
  VertexNames names();

  @Override
  default int vertexCount() {
    return names().vertexCount();
  }

  @Override
  default String name(int vertex) {
    return names().name(vertex);
  }

  @Override
  default OptionalInt find(String name) {
    return names().find(name);
  }
}
