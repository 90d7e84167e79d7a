package dev.troupe.exf.internal;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;

/**
 * The work of {@link ExpectedForceKernel} for a graph that comes a range at a time, in its own
 * numbering. Every range is taken through {@link #sumWedges} once, and through {@link
 * #correctTriangles} once for each {@link Panel}. The sums are then exactly those of the whole
 * graph. One instance serves range after range.
 */
public final class StreamedForceKernel {

  /**
   * What the wedges around the vertices of a range add up to.
   *
   * @param higherNeighbours for each of those vertices, how many of its neighbours have a higher
   *     number
   */
  public record Wedges(ExpectedForceSums.PartialSums sums, int[] higherNeighbours) {}

  private final int[] renumbered;
  private final ExpectedForceSums sums;
  private final WedgeSums wedges;
  private final TriangleCorrections triangles;

  /** The one row of the centre in hand, by the new numbers. */
  private LinkRows centreRow = new LinkRows(new int[2], new int[0], null);

  public StreamedForceKernel(DegreeOrder order) {
    renumbered = order.renumbered();
    sums = ExpectedForceSums.sparse(renumbered.length);
    Coroutine.checkpoint(renumbered.length);
    wedges = new WedgeSums(order.outDegrees(), order.entropy(), order.entries(), sums);
    triangles = new TriangleCorrections(order.outDegrees(), order.entropy(), order.entries(), sums);
  }

  /** Takes the links of the vertices from {@code first} on. */
  public Wedges sumWedges(LinkRows links, int first) {
    int[] higher = new int[links.rowCount()];
    for (int row = 0; row < higher.length; row++) {
      int centre = renumbered[first + row];
      higher[row] = loadRow(links, row, centre, 0, renumbered.length);
      Coroutine.checkpoint(wedges.add(centreRow, 0, centre));
    }
    return new Wedges(sums.drain(), higher);
  }

  /**
   * Corrects the triangles whose middle vertex is in the range and whose lowest vertex is in the
   * panel.
   */
  public ExpectedForceSums.PartialSums correctTriangles(LinkRows links, int first, Panel panel) {
    for (int row = 0; row < links.rowCount(); row++) {
      long steps = 16;
      if (hasNeighbourIn(panel, links, row)) {
        int centre = renumbered[first + row];
        loadRow(links, row, centre, panel.from(), panel.to());
        steps += links.degree(row) + triangles.add(centreRow, 0, centre, panel.rows());
      }
      Coroutine.checkpoint(steps);
    }
    return sums.drain();
  }

  private static boolean hasNeighbourIn(Panel panel, LinkRows links, int row) {
    int end = links.offsets()[row + 1];
    int place = Arrays.binarySearch(links.targets(), links.offsets()[row], end, panel.from());
    return place >= 0 || (~place < end && links.targets()[~place] < panel.to());
  }

  /**
   * Makes a row the {@link #centreRow}, and returns the number of its higher neighbours. Of the
   * lower ones it keeps those whose original numbers are from {@code from} up to {@code to}. The
   * two kinds grow apart from the middle of the array.
   */
  private int loadRow(LinkRows links, int row, int centre, int from, int to) {
    int middle = links.degree(row) + 1;
    if (centreRow.targets().length < 2L * middle) {
      int length = GraphLimits.arcs(2L * middle);
      centreRow =
          new LinkRows(
              new int[2], new int[length], links.directions() == null ? null : new byte[length]);
    }
    int[] targets = centreRow.targets();
    byte[] directions = centreRow.directions();
    int low = middle;
    int high = middle;
    for (int entry = links.offsets()[row], end = links.offsets()[row + 1]; entry < end; entry++) {
      int original = links.targets()[entry];
      int w = renumbered[original];
      targets[low - 1] = w;
      targets[high] = w;
      if (directions != null) {
        directions[low - 1] = (byte) links.direction(entry);
        directions[high] = directions[low - 1];
      }
      low -= ((w - centre) & ~(original - from) & (original - to)) >>> 31;
      high += (centre - w) >>> 31;
    }
    centreRow.offsets()[0] = low;
    centreRow.offsets()[1] = high;
    return high - middle;
  }
}
