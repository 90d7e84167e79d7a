package dev.troupe.io.internal;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.graph.internal.names.VertexNumbering;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A file that has been read, and waits only to hear whether it is directed. */
@FunctionalInterface
public interface ParsedEdges {
  /** May be called once. */
  CsrAssembler.Assembly assemble(boolean directed, Merge merge);

  /** This draft, with a look at the names once they are known. */
  default ParsedEdges checkingNames(Consumer<VertexNames> check) {
    return (directed, merge) -> {
      CsrAssembler.Assembly assembly = assemble(directed, merge);
      check.accept(assembly.graph().names());
      return assembly;
    };
  }

  /** Edges that run as listed, and mutual ones that run both ways if the graph is directed. */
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
   * Edges between name codes, some of which the file calls directed and some undirected. The latter
   * are mutual only beside the former: alone, they run as listed if the user asks for direction.
   */
  static ParsedEdges ofCodes(
      NameTable table,
      int[] declared,
      List<EdgeBatch> arcs,
      List<EdgeBatch> edges,
      Diagnostics findings) {
    List<EdgeBatch> all = Stream.concat(arcs.stream(), edges.stream()).toList();
    VertexNumbering numbering = VertexNumbering.apply(table, all, declared);
    findings.noteEncoding(numbering);
    boolean mixed = arcs.stream().anyMatch(batch -> batch.size() > 0);
    return mixed ? of(numbering.names(), arcs, edges) : of(numbering.names(), all, List.of());
  }
}
