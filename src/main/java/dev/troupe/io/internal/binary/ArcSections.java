package dev.troupe.io.internal.binary;

/**
 * The numbers of the {@code .tgraph} sections that hold the offsets, targets and weights of the
 * outgoing or the incoming arcs.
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
