package dev.troupe.graph.internal;

import dev.troupe.graph.ArcCursor;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Objects;

/**
 * The cursor of a whole graph. Moving to a vertex is a {@link Coroutine#checkpoint}, so a user's
 * loop over arcs can be suspended and cancelled like one of our own.
 */
final class GraphCursor extends RowReader {
  private final Adjacency out;
  private final Adjacency in;
  private final WorkMeter meter = new WorkMeter();

  GraphCursor(Adjacency out, Adjacency in) {
    this.out = out;
    this.in = in;
  }

  @Override
  public ArcCursor out(int vertex) {
    return atRow(out, vertex);
  }

  @Override
  public ArcCursor in(int vertex) {
    return atRow(in, vertex);
  }

  private ArcCursor atRow(Adjacency rows, int vertex) {
    use(rows);
    moveTo(Objects.checkIndex(vertex, rows.vertexCount()));
    meter.add(4L + degree());
    return this;
  }
}
