package dev.troupe.bfs.internal;

import dev.troupe.bfs.BfsLevel;
import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.VertexRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A BFS tree with one long per vertex: depth + 1 in the high 32 bits, the parent in the low 32.
 * Zero means unvisited. So visiting a vertex costs one cache miss, and a new array needs no
 * filling.
 */
public record PackedBfsTree(GraphSource graph, int source, long[] words, LevelLog log)
    implements BfsTree {
  public static PackedBfsTree rootedAt(GraphSource graph, int source) {
    PackedBfsTree tree =
        new PackedBfsTree(graph, source, new long[graph.vertexCount()], new LevelLog());
    tree.words[source] = pack(0, source);
    return tree;
  }

  static long pack(int depth, int parent) {
    return (depth + 1L) << 32 | parent;
  }

  @Override
  public IntStream reached() {
    return IntStream.range(0, words.length).filter(v -> words[v] != 0);
  }

  @Override
  public int depth(int vertex) {
    return (int) (words[vertex] >>> 32) - 1;
  }

  @Override
  public int parent(int vertex) {
    return words[vertex] == 0 ? -1 : (int) words[vertex];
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
    BfsTreeVerifier verifier = new BfsTreeVerifier(this, graph);
    VertexRange.partition(ranged)
        .forEach(
            range -> verifier.check(range.from(), ranged.rows(false, range.from(), range.to())));
    return verifier.fault();
  }
}
