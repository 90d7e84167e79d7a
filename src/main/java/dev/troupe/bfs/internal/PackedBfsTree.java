package dev.troupe.bfs.internal;

import dev.troupe.bfs.BfsLevel;
import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.MessageText;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A BFS tree with one long per vertex: depth + 1 in the high 32 bits, the parent in the low 32. A
 * vertex is unvisited if its long is zero, or negative as the {@link PackedRows} are. So visiting a
 * vertex costs one cache miss, and a new array needs no filling.
 */
public record PackedBfsTree(GraphSource graph, BfsScope scope, long[] words, LevelLog log)
    implements BfsTree {
  public static PackedBfsTree rootedAt(GraphSource graph, BfsScope scope) {
    return rootedAt(graph, scope, new long[graph.vertexCount()]);
  }

  /** Starts a tree in an array in which every vertex is unvisited. */
  static PackedBfsTree rootedAt(GraphSource graph, BfsScope scope, long[] words) {
    PackedBfsTree tree = new PackedBfsTree(graph, scope, words, new LevelLog());
    for (int source : scope.sources()) {
      tree.words[source] = pack(0, source);
    }
    return tree;
  }

  /**
   * Ends the search at this level. If the depth limit has stopped it, the level is logged as a step
   * that read no arc.
   */
  public PackedBfsTree endedAt(LevelState level) {
    if (level.size() > 0) {
      log.add(level.bottomUp(), level.size(), 0, 0);
    }
    return this;
  }

  @Override
  public int source() {
    return scope.sources()[0];
  }

  @Override
  public IntStream sources() {
    return IntStream.of(scope.sources());
  }

  static long pack(int depth, int parent) {
    return (depth + 1L) << 32 | parent;
  }

  @Override
  public IntStream reached() {
    return IntStream.range(0, words.length).filter(v -> words[v] > 0);
  }

  @Override
  public int depth(int vertex) {
    return words[vertex] > 0 ? (int) (words[vertex] >>> 32) - 1 : -1;
  }

  @Override
  public int parent(int vertex) {
    return words[vertex] > 0 ? (int) words[vertex] : -1;
  }

  @Override
  public List<BfsLevel> levels() {
    return log.levels();
  }

  @Override
  public long edgesExamined() {
    return log.edgesExamined();
  }

  @Override
  public Optional<String> verify() {
    RangeReadableGraph ranged = (RangeReadableGraph) graph;
    BfsTreeVerifier verifier = new BfsTreeVerifier(this, graph, scope.maxDepth());
    VertexRange.partition(ranged)
        .forEach(range -> verifier.check(range.from(), ranged.rows(false, range)));
    return verifier.fault();
  }

  @Override
  public String toString() {
    return "a BFS tree of " + MessageText.vertices(reached().count());
  }
}
