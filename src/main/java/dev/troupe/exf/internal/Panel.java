package dev.troupe.exf.internal;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;

/**
 * The higher neighbours of the vertices whose original numbers are from {@code from} up to {@code
 * to}. A panel stays in memory while all ranges of the graph pass by it. Each link is in just one
 * panel.
 *
 * @param rows a row for every vertex of the graph, by the numbers of a {@link DegreeOrder}. It is
 *     empty for a vertex outside the panel
 */
public record Panel(int from, int to, LinkRows rows) {

  /**
   * A panel whose rows are still to be filled. Vertex v has {@code higherNeighbours[v]} entries.
   */
  public static Panel allocate(
      int from, int to, DegreeOrder order, int[] higherNeighbours, boolean isDirected) {
    int n = higherNeighbours.length;
    int[] offsets = new int[n + 1];
    SlicedLoops.forEach(
        to - from, i -> offsets[order.renumbered()[from + i] + 1] = higherNeighbours[from + i]);
    SlicedLoops.forEach(
        n, v -> offsets[v + 1] = GraphLimits.arcs((long) offsets[v] + offsets[v + 1]));
    return new Panel(
        from,
        to,
        new LinkRows(offsets, new int[offsets[n]], isDirected ? new byte[offsets[n]] : null));
  }

  /**
   * Fills the rows of the vertices from {@code first} on. Ranges can be filled at once, and more
   * than once.
   */
  public void fill(LinkRows links, int first, DegreeOrder order) {
    int[] renumbered = order.renumbered();
    RadixSorter sorter = new RadixSorter(renumbered.length);
    int[] targets = rows.targets();
    for (int row = 0; row < links.rowCount(); row++) {
      int v = renumbered[first + row];
      int start = rows.offsets()[v];
      int end = rows.offsets()[v + 1];
      for (int entry = links.offsets()[row], at = start; at < end; entry++) {
        targets[at] = renumbered[links.targets()[entry]];
        at += (v - targets[at]) >>> 31;
      }
      sorter.sort(targets, start, end);
      copyDirections(links, row, v, renumbered);
      Coroutine.checkpoint(4L * (1 + links.degree(row)));
    }
  }

  private void copyDirections(LinkRows links, int row, int v, int[] renumbered) {
    byte[] directions = rows.directions();
    for (int entry = links.offsets()[row];
        directions != null && entry < links.offsets()[row + 1];
        entry++) {
      int w = renumbered[links.targets()[entry]];
      if (w > v) {
        directions[
                Arrays.binarySearch(rows.targets(), rows.offsets()[v], rows.offsets()[v + 1], w)] =
            (byte) links.direction(entry);
      }
    }
  }
}
