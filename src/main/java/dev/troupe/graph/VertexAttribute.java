package dev.troupe.graph;

import java.util.Optional;

/**
 * Something that a file says about its vertices, such as their role or age. A vertex may have no
 * value. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface VertexAttribute {

  /** What all values of an attribute are. They are text, unless their file gives them a type. */
  enum Type {
    /** Any text. */
    TEXT,
    /** Whole numbers that fit in 64 bits. */
    INTEGER,
    /** Floating-point numbers. */
    DECIMAL,
    /** The texts {@code true} and {@code false}. */
    BOOLEAN
  }

  /** The name that the file gives it. */
  String name();

  /** What its values are. */
  Type type();

  /** A vertex's value as text, which is never empty, or nothing if it has none. */
  Optional<String> of(int vertex);
}
