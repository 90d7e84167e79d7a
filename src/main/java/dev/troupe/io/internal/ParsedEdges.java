package dev.troupe.io.internal;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.graph.internal.names.VertexNumbering;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The edges of a file that has been read. They become a graph once the caller has decided whether
 * it is directed.
 */
@FunctionalInterface
public interface ParsedEdges {
  /** Builds the graph. May be called only once. */
  CsrAssembler.Assembly assemble(boolean directed, Merge merge);

  /** Returns the same edges, with a check that runs on the vertex names when the graph is built. */
  default ParsedEdges checkingNames(Consumer<VertexNames> check) {
    return (directed, merge) -> {
      CsrAssembler.Assembly assembly = assemble(directed, merge);
      check.accept(assembly.graph().names());
      return assembly;
    };
  }

  /**
   * Wraps edges between vertex numbers. In a directed graph, each {@code listed} edge becomes one
   * arc, and each {@code mutual} edge an arc in both directions.
   */
  static ParsedEdges of(VertexNames names, List<EdgeBatch> listed, List<EdgeBatch> mutual) {
    return (directed, merge) -> {
      List<EdgeBatch> all = new ArrayList<>(listed);
      for (EdgeBatch batch : mutual) {
        all.add(batch);
        if (directed) {
          all.add(batch.reversed());
        }
      }
      return CsrAssembler.assemble(names, directed, all, merge);
    };
  }

  /**
   * Wraps edges between name codes. The file calls {@code arcs} directed and {@code edges}
   * undirected.
   *
   * <p>If there are any arcs, a directed graph gets each undirected edge in both directions. If
   * there are none and the user asks for a directed graph, each edge runs only as listed.
   */
  static ParsedEdges ofCodes(
      NameTable table,
      int[] declared,
      List<EdgeBatch> arcs,
      List<EdgeBatch> edges,
      Diagnostics diagnostics) {
    return ofCodes(table, declared, arcs, edges, diagnostics, (graph, numbering) -> graph);
  }

  /**
   * Wraps edges between name codes, and applies {@code label} to the finished graph to give it its
   * labels. The file calls {@code arcs} directed and {@code edges} undirected.
   */
  static ParsedEdges ofCodes(
      NameTable table,
      int[] declared,
      List<EdgeBatch> arcs,
      List<EdgeBatch> edges,
      Diagnostics diagnostics,
      BiFunction<CsrGraph, VertexNumbering, CsrGraph> label) {
    List<EdgeBatch> all = Stream.concat(arcs.stream(), edges.stream()).toList();
    VertexNumbering numbering = VertexNumbering.apply(table, all, declared);
    diagnostics.noteEncoding(numbering);
    boolean mixed = arcs.stream().anyMatch(batch -> batch.size() > 0);
    ParsedEdges plain =
        mixed ? of(numbering.names(), arcs, edges) : of(numbering.names(), all, List.of());
    return (directed, merge) ->
        plain.assemble(directed, merge).map(graph -> label.apply(graph, numbering));
  }
}
