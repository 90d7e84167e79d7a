package dev.troupe.vertex.internal;

import dev.troupe.graph.ArcCursor;
import dev.troupe.vertex.VertexProgram;
import java.util.function.IntToDoubleFunction;

/**
 * A program of our own whose step needs only the sum of its in-neighbours' last values. {@link
 * RangeStepper} adds those up for many vertices in one loop, which on a sparse graph takes less
 * than half as long as a loop within each step. The bits are the same either way.
 */
public interface NeighbourSumProgram extends VertexProgram.OfDouble {
  /** The next value of a vertex, from its own last value and the sum of its in-neighbours'. */
  double step(Vertex vertex, double own, double sum);

  @Override
  default double step(Vertex vertex, IntToDoubleFunction last) {
    double sum = 0;
    for (ArcCursor arcs = vertex.in(); arcs.next(); ) {
      sum += last.applyAsDouble(arcs.neighbour());
    }
    return step(vertex, last.applyAsDouble(vertex.index()), sum);
  }
}
