package dev.troupe.launch.internal.output;

import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.internal.table.LengthRow;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.launch.internal.flag.OutputFlags;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Prints distances and paths. The header is written with the first row, so an early error prints
 * nothing.
 */
public final class DistanceRows {
  private final OutputFlags.Destination destination;
  private final Vertices names;
  private final boolean withPaths;
  private @Nullable ResultWriter writer;
  private long count;
  private boolean rounded;

  public DistanceRows(OutputFlags.Destination destination, Vertices names, boolean withPaths) {
    this.destination = destination;
    this.names = names;
    this.withPaths = withPaths;
  }

  /** The distances so far. */
  public long count() {
    return count;
  }

  /** Whether some weights were rounded for them. */
  public boolean isRounded() {
    return rounded;
  }

  public void print(DistanceRow row) {
    LengthRow lengths = (LengthRow) row;
    for (int i = 0; i < row.size(); i++) {
      print(
          row.source(),
          row.target(i),
          lengths.lengths()[i],
          lengths.scale(),
          IntArrays.EMPTY_ARRAY);
    }
  }

  /** Prints a row for each vertex of the path, or one row if it has none. */
  public void print(int source, int target, long length, LengthScale scale, int[] path) {
    try {
      ResultWriter out = writer();
      for (int step = 0; step < Math.max(1, path.length); step++) {
        out.vertex(names, source).vertex(names, target);
        if (length == ArcLengths.UNREACHABLE) {
          out.number(Double.POSITIVE_INFINITY);
        } else if (scale.decimals() == 0) {
          out.integer(length);
        } else {
          out.number(scale.exactDistance(length).orElseThrow());
        }
        if (path.length > 0) {
          out.integer(step).vertex(names, path[step]);
        } else if (withPaths) {
          out.blank().blank();
        }
        out.endRow();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    count++;
    rounded |= scale.rounded();
  }

  /** Writes out the rows so far, so that an error leaves no partial one. */
  public void flush() throws IOException {
    if (writer != null) {
      writer.flush();
    }
  }

  public void finish() throws IOException {
    writer().finish();
  }

  private ResultWriter writer() throws IOException {
    if (writer == null) {
      writer =
          withPaths
              ? destination.newWriter("source", "target", "distance", "step", "vertex")
              : destination.newWriter("source", "target", "distance");
    }
    return writer;
  }
}
