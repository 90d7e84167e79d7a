package dev.troupe.graph.internal;

import dev.troupe.graph.Vertices;
import java.util.OptionalInt;

/** Anything whose vertices are those of a {@link Names}. */
public interface Named extends Vertices {
  Names names();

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
