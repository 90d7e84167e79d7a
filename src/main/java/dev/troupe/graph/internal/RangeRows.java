package dev.troupe.graph.internal;

/** The rows on one side of a range of a graph, which are read only when they are needed. */
public record RangeRows(RangeReadableGraph graph, Selection selection) {

  /**
   * Which of a graph's rows these are, and in what form. Equal selections of one graph have equal
   * content.
   */
  public record Selection(
      VertexRange range, boolean reverse, boolean withWeights, boolean isPacked) {}

  public static RangeRows of(
      RangeReadableGraph graph,
      VertexRange range,
      boolean reverse,
      boolean withWeights,
      boolean isPacked) {
    return new RangeRows(
        graph,
        new Selection(
            range, reverse && graph.isDirected(), withWeights && graph.isWeighted(), isPacked));
  }

  public RangeBlock read() {
    Adjacency rows =
        graph.rows(
            selection.reverse(),
            selection.range().from(),
            selection.range().to(),
            selection.withWeights());
    return selection.isPacked() ? RangeBlock.Packed.of(rows) : new RangeBlock.Plain(rows);
  }

  /** The most memory that the block takes. */
  public long bytes() {
    VertexRange range = selection.range();
    int bitsPerTarget =
        selection.isPacked() ? RangeBlock.Packed.bitsFor(graph.vertexCount()) : Integer.SIZE;
    long bitsPerArc = bitsPerTarget + (selection.withWeights() ? Double.SIZE : 0L);
    return Integer.BYTES * (1L + range.size())
        + bitsPerArc * (selection.reverse() ? range.inArcs() : range.outArcs()) / Byte.SIZE;
  }
}
