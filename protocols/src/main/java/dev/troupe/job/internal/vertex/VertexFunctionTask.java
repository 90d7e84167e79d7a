package dev.troupe.job.internal.vertex;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeLabels;
import dev.troupe.graph.internal.SelfLoops;
import dev.troupe.graph.internal.VertexLabels;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.vertex.VertexFunction;
import dev.troupe.vertex.internal.VertexScorer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scores a batch of seeds by a vertex function. */
public record VertexFunctionTask(
    BlockId<VertexFunction> function, BlockId<Edges> edges, BlockId<Texts> texts, int[] seeds)
    implements Task<double[]> {
  /**
   * The part of a graph that nodes may keep for later jobs.
   *
   * @param in null if the graph is undirected
   */
  public record Edges(Adjacency out, @Nullable Adjacency in, SelfLoops loops) {
    static Edges of(CsrGraph graph) {
      return new Edges(graph.out(), graph.isDirected() ? graph.in() : null, graph.loops());
    }
  }

  /** The rest of a graph: its names and its labels. */
  public record Texts(
      VertexNames names, @Nullable VertexLabels labels, @Nullable EdgeLabels edgeLabels) {
    static Texts of(CsrGraph graph) {
      return new Texts(graph.names(), graph.labels().orElse(null), graph.edgeLabels().orElse(null));
    }

    Graph with(Edges edges) {
      return new CsrGraph(names, edges.out(), edges.in(), edges.loops(), labels, edgeLabels);
    }
  }

  @Override
  public double[] run(Workspace workspace) {
    return workspace
        .scratch(
            VertexScorer.class,
            () ->
                new VertexScorer(
                    workspace.block(function), workspace.block(texts).with(workspace.block(edges))))
        .scores(seeds);
  }

  @Override
  public boolean runsUserCode() {
    return true;
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(function, edges, texts);
  }
}
