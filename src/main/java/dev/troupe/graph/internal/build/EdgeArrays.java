package dev.troupe.graph.internal.build;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The edges of a graph on the vertices from 0, as a program gives them in parallel arrays. */
public record EdgeArrays(
    int vertexCount, int[] sources, int[] targets, double @Nullable [] weights) {
  /** Several batches let all cores share the sorting, and keep each batch's array small. */
  private static final int BATCH_EDGES = 1 << 16;

  public CsrGraph toGraph(boolean directed) {
    if (vertexCount < 0 || vertexCount > GraphLimits.VERTICES) {
      throw new BadInputException(
          "a graph has 0 to %s vertices, not %s"
              .formatted(MessageText.number(GraphLimits.VERTICES), vertexCount));
    }
    requireAsMany(sources.length, targets.length, "targets");
    if (weights != null) {
      requireAsMany(sources.length, weights.length, "weights");
    }
    List<EdgeBatch> batches = new ArrayList<>();
    int from = 0;
    do {
      int size = Math.min(BATCH_EDGES, sources.length - from);
      batches.add(batch(from, size));
      from += size;
    } while (from < sources.length);
    VertexNames names = new VertexNames.Consecutive(0, vertexCount);
    return CsrAssembler.assemble(names, directed, batches, Merge.MIN).graph();
  }

  private EdgeBatch batch(int from, int size) {
    EdgeBatch batch = new EdgeBatch(size);
    if (weights != null) {
      batch.ensureWeights();
    }
    for (int edge = from; edge < from + size; edge++) {
      int source = vertexAt(sources, edge, "sources");
      int target = vertexAt(targets, edge, "targets");
      if (weights == null) {
        batch.add(source, target);
      } else if (Double.isFinite(weights[edge])) {
        batch.add(source, target, weights[edge]);
      } else {
        throw new BadInputException(
            "weights[%s] is %s; weights must be finite".formatted(edge, weights[edge]));
      }
    }
    return batch;
  }

  private int vertexAt(int[] ends, int edge, String arrayName) {
    int vertex = ends[edge];
    if (vertex < 0 || vertex >= vertexCount) {
      throw new BadInputException(
          "%s[%s] is %s, but the graph has %s vertices, numbered from 0"
              .formatted(arrayName, edge, vertex, vertexCount));
    }
    return vertex;
  }

  private static void requireAsMany(int sourceCount, int count, String arrayName) {
    if (count != sourceCount) {
      throw new BadInputException(
          "sources has the length %s, but %s has the length %s"
              .formatted(sourceCount, arrayName, count));
    }
  }
}
