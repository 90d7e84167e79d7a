package dev.troupe.components;

/**
 * The component of each vertex. Components are numbered from 0, in the order of their earliest
 * vertices. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface VertexComponents {

  /** The number of components. */
  int count();

  /** The component of a vertex. */
  int of(int vertex);

  /** The number of vertices in a component. */
  int size(int component);
}
