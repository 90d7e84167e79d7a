package dev.troupe.vertex;

import dev.troupe.graph.ArcCursor;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/**
 * An algorithm in rounds, in which each vertex has one value. Round 0 gives every vertex its first
 * value. In each later round, a vertex computes its next value from its own arcs and from the
 * values and totals of the round before. Implement {@link OfLong} or {@link OfDouble}.
 *
 * <p>Several workers call a program at once, and may repeat a call, so it must keep no state. To
 * run on a cluster, its class must be registered on the nodes. It must be a record, whose
 * components are its settings, or a class without fields.
 */
public sealed interface VertexProgram {
  /** Whether the values of this round are the result. By default they are if none has changed. */
  default boolean isDone(Round round) {
    return round.changes() == 0;
  }

  /** A program whose values are integers. */
  non-sealed interface OfLong extends VertexProgram {
    /** The value of a vertex in round 0. */
    long first(Vertex vertex);

    /** The next value of a vertex. {@code last} gives that of any vertex in the round before. */
    long step(Vertex vertex, IntToLongFunction last);
  }

  /** A program whose values are floating-point numbers. */
  non-sealed interface OfDouble extends VertexProgram {
    /** The value of a vertex in round 0. */
    double first(Vertex vertex);

    /** The next value of a vertex. {@code last} gives that of any vertex in the round before. */
    double step(Vertex vertex, IntToDoubleFunction last);
  }

  /**
   * The vertex whose value is being computed. It and its cursors are valid only during that call.
   *
   * <p>Only Troupe implements this interface, and it may gain methods.
   */
  interface Vertex {
    /** The vertex's place in vertex order, from 0. */
    int index();

    /** The number of vertices in the graph. */
    int vertexCount();

    /** Whether the graph's edges have a direction. */
    boolean isDirected();

    /**
     * A cursor just before the first arc that leaves the vertex. It cannot be moved to a vertex, so
     * its own {@code out} and {@code in} throw.
     */
    ArcCursor out();

    /** A second cursor, just before the first arc that enters the vertex. */
    ArcCursor in();

    /**
     * The round before this one.
     *
     * @throws IllegalStateException in round 0
     */
    Round lastRound();

    /** Adds an amount to this round's sum of the given number, which is from 0 to 1,023. */
    void addToSum(int sum, double amount);

    /** Raises this round's maximum of the given number, from 0 to 1,023, to at least a value. */
    void raiseMaximum(int maximum, double value);
  }

  /**
   * The totals over all vertices of a round that has ended. They have the same bits for any number
   * of workers or nodes.
   *
   * <p>Only Troupe implements this interface, and it may gain methods.
   */
  interface Round {
    /** The number of steps that each vertex has taken, which is 0 for the first values. */
    int number();

    /** The number of vertices whose value has changed. In round 0 it is all of them. */
    int changes();

    /** What the vertices have added to the sum of this number, which is 0 if none has. */
    double sum(int sum);

    /** The maximum of this number, which is negative infinity if no vertex has raised it. */
    double maximum(int maximum);
  }
}
