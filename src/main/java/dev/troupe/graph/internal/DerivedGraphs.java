package dev.troupe.graph.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.build.ListedEdgeLabels;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.graph.internal.names.VertexNumbering;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes new graphs from an existing one, by taking a subgraph, renumbering the vertices or changing
 * whether it is directed.
 */
public final class DerivedGraphs {
  private DerivedGraphs() {}

  /** The subgraph on some vertices. Leaving names out can change the vertex order of the rest. */
  public static CsrGraph induce(CsrGraph graph, int[] vertices) {
    NameTable table = new NameTable();
    int[] codes = Arrays.stream(vertices).map(v -> table.code(graph.name(v))).toArray();
    VertexNumbering numbering = VertexNumbering.apply(table, List.of(), codes);
    int[] image = new int[graph.vertexCount()];
    Arrays.fill(image, -1);
    for (int i = 0; i < vertices.length; i++) {
      image[vertices[i]] = numbering.vertexOf(codes[i]);
    }
    return rename(graph, image, numbering.names());
  }

  /**
   * Renumbers the vertices: v becomes vertex {@code image[v]} of {@code names}, or is dropped if
   * that number is negative.
   */
  public static CsrGraph rename(CsrGraph graph, int[] image, VertexNames names) {
    EdgeBatches edges = new EdgeBatches(graph.isWeighted());
    graph.forEachEdge(
        (source, target, weight) -> {
          if (image[source] >= 0 && image[target] >= 0) {
            edges.add(image[source], image[target], weight);
          }
        });
    int[] source = new int[names.vertexCount()];
    IntStream.range(0, image.length).filter(v -> image[v] >= 0).forEach(v -> source[image[v]] = v);
    return copyLabels(
        graph,
        v -> source[v],
        CsrAssembler.assemble(names, graph.isDirected(), edges.batches(), Merge.MIN).graph());
  }

  /**
   * Makes a graph directed or undirected. An undirected edge becomes two opposite arcs; two
   * opposite arcs become one edge, whose weight {@code merge} decides.
   */
  public static CsrAssembler.Assembly withDirection(CsrGraph graph, boolean directed, Merge merge) {
    if (directed || !graph.isDirected()) {
      CsrGraph same =
          new CsrGraph(graph.names(), graph.out(), directed ? graph.in() : null, graph.loops());
      return new CsrAssembler.Assembly(copyLabels(graph, v -> v, same), 0);
    }
    EdgeBatches edges = new EdgeBatches(graph.isWeighted());
    graph.forEachEdge(edges::add);
    CsrAssembler.Assembly merged =
        CsrAssembler.assemble(graph.names(), false, edges.batches(), merge);
    return new CsrAssembler.Assembly(
        copyLabels(graph, v -> v, merged.graph()), merged.mergedEdges());
  }

  /**
   * Gives a graph the labels and attributes of an older one, in which its vertex v was {@code
   * source(v)}.
   */
  static CsrGraph copyLabels(CsrGraph old, IntUnaryOperator source, CsrGraph plain) {
    CsrGraph attributed =
        plain.withAttributes(
            old.attributes().stream()
                .map(one -> AttributeColumn.renumbered(one, plain.vertexCount(), source))
                .toList());
    CsrGraph labelled =
        old.labels()
            .map(labels -> attributed.withLabels(v -> labels.of(source.applyAsInt(v))))
            .orElse(attributed);
    return old.hasEdgeLabels()
        ? labelled.withEdgeLabels(
            (v, w) ->
                edgeLabel(old, source.applyAsInt(v), source.applyAsInt(w), plain.isDirected()))
        : labelled;
  }

  /** Two opposite arcs that become one edge must have the same label. */
  private static String edgeLabel(CsrGraph old, int v, int w, boolean directed) {
    Optional<String> forward = old.edgeLabel(v, w);
    Optional<String> backward = directed ? forward : old.edgeLabel(w, v);
    if (forward.isPresent() && backward.isPresent() && !forward.equals(backward)) {
      throw new BadInputException(
          ListedEdgeLabels.conflict(old, v, w, forward.get(), backward.get()));
    }
    return forward.or(() -> backward).orElseThrow();
  }
}
