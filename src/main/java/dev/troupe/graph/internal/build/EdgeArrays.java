package dev.troupe.graph.internal.build;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The edges of a graph on the vertices from 0, as a program gives them in parallel arrays. */
public record EdgeArrays(
    int vertexCount, int[] sources, int[] targets, double @Nullable [] weights) {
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
    VertexNames names = new VertexNames.Consecutive(0, vertexCount);
    return CsrAssembler.assemble(names, directed, batches(), Merge.MIN).graph();
  }

  private List<EdgeBatch> batches() {
    EdgeBatches edges = new EdgeBatches(weights != null);
    for (int edge = 0; edge < sources.length; edge++) {
      int source = vertexAt(sources, edge, "sources");
      int target = vertexAt(targets, edge, "targets");
      if (weights == null) {
        edges.add(source, target);
      } else if (Double.isFinite(weights[edge])) {
        edges.add(source, target, weights[edge]);
      } else {
        throw new BadInputException(
            "weights[%s] is %s; weights must be finite".formatted(edge, weights[edge]));
      }
    }
    return edges.batches();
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
