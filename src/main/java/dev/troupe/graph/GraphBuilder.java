package dev.troupe.graph;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.ListedEdgeLabels;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNumbering;
import dev.troupe.internal.MessageText;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.util.List;

/**
 * Collects vertices and edges, in any order, for one {@link Graph}.
 *
 * <p>The graph is weighted if any edge was given a weight; the other edges then weigh 1. An edge
 * that is refused adds neither of its ends. A builder is not thread-safe.
 *
 * <p>Names are stored in UTF-8, so half of a surrogate pair becomes a question mark, here and in
 * {@link Graph#vertex}. A name that would then be the same as another is refused.
 */
public final class GraphBuilder {
  private final boolean directed;
  private final NameTable names = new NameTable();
  private final EdgeBatch edges = new EdgeBatch();
  private final IntArrayList declared = new IntArrayList();
  private final ListedEdgeLabels labels = new ListedEdgeLabels();
  private Merge merge = Merge.MIN;

  GraphBuilder(boolean directed) {
    this.directed = directed;
  }

  /** Adds a vertex, which need not have an edge. */
  public GraphBuilder vertex(String name) {
    declared.add(names.code(name));
    return this;
  }

  /** Adds an edge and its ends. */
  public GraphBuilder edge(String source, String target) {
    return edge(source, target, "");
  }

  /**
   * Adds an edge with a label for matching, and its ends. An empty label is none. If one edge has a
   * label, {@link #build} requires that each has exactly one.
   */
  public GraphBuilder edge(String source, String target, String label) {
    requireNonNull(label, "label");
    IntIntPair ends = names.codes(source, target);
    edges.add(ends.firstInt(), ends.secondInt());
    labels.add(ends.firstInt(), ends.secondInt(), false, label, 0);
    return this;
  }

  /** Adds an edge with a finite weight, and its ends. */
  public GraphBuilder edge(String source, String target, double weight) {
    if (!Double.isFinite(weight)) {
      throw new BadInputException(
          "the edge from %s to %s weighs %s; weights must be finite"
              .formatted(MessageText.quote(source), MessageText.quote(target), weight));
    }
    IntIntPair ends = names.codes(source, target);
    edges.add(ends.firstInt(), ends.secondInt(), weight);
    labels.add(ends.firstInt(), ends.secondInt(), false, "", 0);
    return this;
  }

  /** Says how to merge repeated edges. By default the smallest weight is kept. */
  public GraphBuilder merge(Merge rule) {
    merge = rule;
    return this;
  }

  /** The graph of all that was added so far. */
  public Graph build() {
    List<EdgeBatch> batches = List.of(edges.copy());
    VertexNumbering numbering = VertexNumbering.apply(names, batches, declared.toIntArray());
    return labels.applyTo(
        CsrAssembler.assemble(numbering.names(), directed, batches, merge).graph(),
        numbering::vertexOf,
        (line, message) -> new BadInputException(message));
  }
}
