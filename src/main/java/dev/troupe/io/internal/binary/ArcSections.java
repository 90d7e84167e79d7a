package dev.troupe.io.internal.binary;

/**
 * The arcs of a {@code .tgraph} as seen from their sources or their targets, and their sections.
 */
public enum ArcSections {
  OUT(10),
  /** Present only in a directed graph. */
  IN(20);

  final int offsets;
  final int targets;
  final int weights;

  ArcSections(int first) {
    offsets = first;
    targets = first + 1;
    weights = first + 2;
  }
}
