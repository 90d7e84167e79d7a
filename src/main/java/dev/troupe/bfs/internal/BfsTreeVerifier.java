package dev.troupe.bfs.internal;

import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.MessageText;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks the properties that make a tree a BFS tree, after Graph500. The sources alone have depth
 * 0. Every other vertex has a real edge from a parent one level up, and is within the depth limit.
 * No edge from a vertex above that limit leads more than one level down, or out of the tree.
 */
final class BfsTreeVerifier {
  private final BfsTree tree;
  private final Vertices names;
  private final int maxDepth;
  private final long[] confirmed;
  private @Nullable String fault;

  BfsTreeVerifier(BfsTree tree, Vertices names, int maxDepth) {
    this.maxDepth = maxDepth;
    this.tree = tree;
    this.names = names;
    confirmed = Bitmaps.empty(names.vertexCount());
  }

  /** Checks the arcs from a range of vertices, of which row 0 is {@code first}. */
  void check(int first, Adjacency rows) {
    for (int row = 0; row < rows.vertexCount(); row++) {
      int v = first + row;
      int depth = tree.depth(v);
      for (int arc = rows.offsets()[row];
          depth >= 0 && depth < maxDepth && arc < rows.offsets()[row + 1];
          arc++) {
        int w = rows.targets()[arc];
        if (fault == null && (tree.depth(w) < 0 || tree.depth(w) > depth + 1)) {
          fault = describe(v) + " has an edge to " + describe(w);
        } else if (tree.parent(w) == v && tree.depth(w) == depth + 1) {
          Bitmaps.set(confirmed, w);
        }
      }
    }
  }

  /** The first fault, once all arcs have been checked. */
  Optional<String> fault() {
    if (tree.sources()
        .anyMatch(source -> tree.depth(source) != 0 || tree.parent(source) != source)) {
      return Optional.of("a source is not the root of its tree");
    }
    tree.sources().forEach(source -> Bitmaps.set(confirmed, source));
    return Optional.ofNullable(fault)
        .or(
            () ->
                tree.reached()
                    .filter(v -> !Bitmaps.get(confirmed, v))
                    .mapToObj(v -> describe(v) + " has no edge from a parent one level up")
                    .findFirst());
  }

  private String describe(int vertex) {
    int depth = tree.depth(vertex);
    return MessageText.quote(names.name(vertex))
        + (depth < 0 ? " (not reached)" : " (depth " + depth + ")");
  }
}
