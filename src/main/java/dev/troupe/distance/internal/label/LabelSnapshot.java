package dev.troupe.distance.internal.label;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A copy of {@link GrowingLabels} that can be sent to another node.
 *
 * @param batches how many batches the labels held
 * @param pages whole labels one after another, by direction and then by vertex
 */
public record LabelSnapshot(int batches, LabelPacking packing, List<int[]> pages) {
  private static final int PAGE_INTS = 1 << 16;

  /**
   * Copies the labels as they stand after this many batches. No thread may write to them during the
   * call.
   */
  public static LabelSnapshot of(GrowingLabels labels, int batches) {
    List<int[]> pages = new ArrayList<>();
    IntArrayList page = new IntArrayList();
    for (int direction = 0; direction < labels.directionCount(); direction++) {
      for (int[] label : labels.filledBy(direction)) {
        if (page.size() >= PAGE_INTS) {
          pages.add(page.toIntArray());
          page.clear();
        }
        page.addElements(page.size(), label, 0, label[0]);
        Coroutine.checkpoint(4L + label[0]);
      }
    }
    pages.add(page.toIntArray());
    return new LabelSnapshot(batches, labels.packing(), pages);
  }

  /** A new copy of the labels, to which further batches can be committed. */
  GrowingLabels restore(BidirectionalGraph graph) {
    GrowingLabels labels = new GrowingLabels(graph, packing);
    int direction = 0;
    int vertex = 0;
    for (int[] page : pages) {
      for (int at = 0; at < page.length; at += page[at]) {
        labels.filledBy(direction)[vertex] = Arrays.copyOfRange(page, at, at + page[at]);
        if (++vertex == graph.vertexCount()) {
          direction++;
          vertex = 0;
        }
        Coroutine.checkpoint(8L + page[at]);
      }
    }
    return labels;
  }
}
