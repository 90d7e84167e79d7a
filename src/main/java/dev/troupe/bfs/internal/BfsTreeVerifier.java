package dev.troupe.bfs.internal;

import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.MessageText;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks the properties that make a tree a BFS tree, after Graph500: the source alone has depth 0,
 * every other vertex hangs by a real edge from a parent one level up, and no edge from a reached
 * vertex leads more than one level down or out of the tree.
 */
final class BfsTreeVerifier {
  private final BfsTree tree;
  private final Vertices names;
  private final long[] confirmed;
  private @Nullable String fault;

  BfsTreeVerifier(BfsTree tree, Vertices names) {
    this.tree = tree;
    this.names = names;
    confirmed = Bitmaps.empty(names.vertexCount());
  }

  /** Checks the arcs from a range of vertices, of which row 0 is {@code first}. */
  void check(int first, Adjacency rows) {
    for (int row = 0; row < rows.vertexCount(); row++) {
      int v = first + row;
      int depth = tree.depth(v);
      for (int arc = rows.offsets()[row]; depth >= 0 && arc < rows.offsets()[row + 1]; arc++) {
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
    int source = tree.source();
    if (tree.depth(source) != 0 || tree.parent(source) != source) {
      return Optional.of("the source is not the root");
    }
    return Optional.ofNullable(fault)
        .or(
            () ->
                tree.reached()
                    .filter(v -> v != source && !Bitmaps.get(confirmed, v))
                    .mapToObj(v -> describe(v) + " has no edge from a parent one level up")
                    .findFirst());
  }

  private String describe(int vertex) {
    int depth = tree.depth(vertex);
    return MessageText.quote(names.name(vertex))
        + (depth < 0 ? " (not reached)" : " (depth " + depth + ")");
  }
}
