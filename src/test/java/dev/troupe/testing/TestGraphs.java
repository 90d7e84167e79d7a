package dev.troupe.testing;

import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.Scores;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.MessageText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs to write in a test, and a way to compare them. */
public final class TestGraphs {
  private TestGraphs() {}

  /** From edges such as "a-b b-c", or arcs such as "a>b b>c". */
  public static Graph of(String edges) {
    GraphBuilder builder = edges.contains(">") ? Graph.directed() : Graph.undirected();
    Stream.of(edges.split(" "))
        .map(edge -> edge.split("[->]"))
        .forEach(ends -> builder.edge(ends[0], ends[1]));
    return builder.build();
  }

  /** The centre is vertex 0. */
  public static Graph star(int leaves) {
    GraphBuilder builder = Graph.undirected();
    IntStream.rangeClosed(1, leaves).forEach(leaf -> builder.edge("0", "" + leaf));
    return builder.build();
  }

  /** The same sample without weights of zero. */
  public static MatrixGraph lengthened(MatrixGraph sample) {
    double extra = sample.weighted() ? 0.25 : 0;
    return new MatrixGraph(
        sample.directed(),
        sample.weighted(),
        Stream.of(sample.weights())
            .map(row -> Arrays.stream(row).map(weight -> weight + extra).toArray())
            .toArray(double[][]::new));
  }

  public static List<String> names(Vertices graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
  }

  /** Each edge as "a-b", "a>b" or "a-b:1.5", in vertex order, with a vertex's self-loop first. */
  public static List<String> edges(Graph graph) {
    List<String> edges = new ArrayList<>();
    CsrGraph.of(graph)
        .forEachEdge(
            (v, w, weight) ->
                edges.add(
                    graph.name(v)
                        + (graph.isDirected() ? ">" : "-")
                        + graph.name(w)
                        + (graph.isWeighted() ? ":" + MessageText.decimal(weight) : "")));
    return edges;
  }

  public static int[] depths(BfsTree tree, Vertices graph) {
    return IntStream.range(0, graph.vertexCount()).map(tree::depth).toArray();
  }

  public static double[] values(Scores scores, Vertices graph) {
    return IntStream.range(0, graph.vertexCount()).mapToDouble(scores::of).toArray();
  }
}
