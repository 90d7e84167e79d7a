package dev.troupe.graph.internal;

import dev.troupe.graph.ArcCursor;
import org.jspecify.annotations.Nullable;

/**
 * The part of an {@link ArcCursor} that reads one row. Its subclasses say which rows it may move
 * to.
 */
public abstract class RowReader implements ArcCursor {
  private int[] offsets = {};
  private int[] targets = {};
  private double @Nullable [] weights;
  private int firstArc;
  private int arc = -1;
  private int endArc;

  @Override
  public final int degree() {
    return endArc - firstArc;
  }

  /**
   * With a branch in here, the compiler would not see a counted loop in the caller, which would
   * take over twice as long.
   */
  @Override
  public final boolean next() {
    return ++arc < endArc;
  }

  @Override
  public final int neighbour() {
    return targets[presentArc()];
  }

  @Override
  public final double weight() {
    int present = presentArc();
    return weights == null ? 1 : weights[present];
  }

  /** Chooses the rows that {@link #moveTo} counts. */
  protected final void use(Adjacency rows) {
    // Storing a reference costs a write barrier, so it is done only when the rows change.
    if (rows.offsets() != offsets) {
      offsets = rows.offsets();
      targets = rows.targets();
      weights = rows.weights();
    }
  }

  /** Moves to just before the first arc of a row. */
  protected final void moveTo(int row) {
    firstArc = offsets[row];
    arc = firstArc - 1;
    endArc = offsets[row + 1];
  }

  private int presentArc() {
    if (arc < firstArc || arc >= endArc) {
      throw new IllegalStateException(
          "the cursor is at no arc; it is at one only after next() has returned true");
    }
    return arc;
  }
}
