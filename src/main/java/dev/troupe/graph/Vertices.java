package dev.troupe.graph;

import dev.troupe.graph.internal.names.SpellingSuggestions;
import java.util.OptionalInt;

/**
 * Named vertices, numbered from 0 in <em>vertex order</em>: numeric if every name is an integer;
 * otherwise, and between equal numbers, by code point.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Vertices {
  /** The number of vertices. */
  int vertexCount();

  /** The name of a vertex, exactly as its file gave it. */
  String name(int vertex);

  /** The vertex of this name, if there is one. */
  OptionalInt find(String name);

  /**
   * The vertex of this name.
   *
   * @throws BadInputException if there is none
   */
  default int vertex(String name) {
    return find(name)
        .orElseThrow(() -> new BadInputException(SpellingSuggestions.unknownVertex(this, name)));
  }
}
