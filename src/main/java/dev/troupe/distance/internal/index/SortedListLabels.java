package dev.troupe.distance.internal.index;

import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;

/**
 * Labels as lists of entries by rising hub, which a query merges. It suits the short labels of a
 * small world.
 */
public record SortedListLabels(
    LabelPacking packing, LabelPages in, LabelPages out, boolean isDirected)
    implements HubLabelStore {
  /** A {@link HubTable} pays for its allocation if there is a pair for every so many vertices. */
  private static final int VERTICES_PER_PAIR = 64;

  /** Packs finished labels, in which vertex v has the number {@code place[v]}. */
  public static SortedListLabels of(GrowingLabels labels, int[] place) {
    // The labels may have been widened for a candidate that was then dropped. That depends on the
    // batches, and the file must not.
    LabelPacking old = labels.packing();
    LabelPacking packing =
        old.intsPerEntry() == 1 ? old : LabelPacking.of(place.length, greatestDistance(labels));
    LabelPages in = LabelPages.of(labels.filledBy(0), place, old, packing);
    boolean directed = labels.directionCount() > 1;
    return new SortedListLabels(
        packing,
        in,
        directed ? LabelPages.of(labels.filledBy(1), place, old, packing) : in,
        directed);
  }

  @Override
  public long distance(int source, int target) {
    Prefetch.keep(out.prefetch(source) | in.prefetch(target));
    return packing.query(out.page(source), out.start(source), in.page(target), in.start(target));
  }

  @Override
  public void distances(int[] sources, int[] targets, long[] into) {
    int vertices = in.locations().length;
    HubTable table =
        packing.intsPerEntry() == 1 && into.length >= vertices / VERTICES_PER_PAIR
            ? new HubTable(vertices, packing)
            : null;
    for (int from = 0, to; from < into.length; from = to) {
      to = from + Math.min(Prefetch.GROUP, into.length - from);
      out.prefetch(sources, from, to);
      in.prefetch(targets, from, to);
      for (int i = from; i < to; i++) {
        into[i] =
            table == null
                ? distance(sources[i], targets[i])
                : distance(table, sources[i], targets[i]);
      }
    }
  }

  private long distance(HubTable table, int source, int target) {
    table.setSource(out.page(source), out.start(source));
    return table.distanceTo(in.page(target), in.start(target));
  }

  @Override
  public void forEachEntry(int vertex, boolean outLabel, EntryVisitor visitor) {
    LabelPages labels = outLabel ? out : in;
    forEachEntry(packing, labels.page(vertex), labels.start(vertex), visitor);
  }

  /** Visits the label that begins at this index of an array. */
  static void forEachEntry(LabelPacking packing, int[] page, int start, EntryVisitor visitor) {
    for (int at = start + 1; at < start + page[start]; at += packing.intsPerEntry()) {
      visitor.visit(packing.hub(page, at), packing.distance(page, at));
    }
  }

  @Override
  public long entryCount() {
    return (in.entryInts() + (isDirected ? out.entryInts() : 0)) / packing.intsPerEntry();
  }

  private static long greatestDistance(GrowingLabels labels) {
    LabelPacking packing = labels.packing();
    long greatest = 0;
    for (int direction = 0; direction < labels.directionCount(); direction++) {
      for (int[] label : labels.filledBy(direction)) {
        Coroutine.checkpoint(label[0]);
        for (int at = 1; at < label[0]; at += packing.intsPerEntry()) {
          greatest = Math.max(greatest, packing.distance(label, at));
        }
      }
    }
    return greatest;
  }
}
