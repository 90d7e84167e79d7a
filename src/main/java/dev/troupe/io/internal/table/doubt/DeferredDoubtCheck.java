package dev.troupe.io.internal.table.doubt;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.NameTable;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tests each {@link DeferredDoubt} against all the edges of the file, as they are read. */
public final class DeferredDoubtCheck {
  /**
   * At most this many names are tracked to see whether both columns have them, which limits memory.
   */
  private static final int MOST_NAMES = 1 << 20;

  private static final int FEW_ROWS = 10;
  private static final int AS_SOURCE = 1;
  private static final int AS_TARGET = 2;

  private final List<DeferredDoubt> deferredDoubts;
  private final Int2IntOpenHashMap roles = new Int2IntOpenHashMap();
  private final int[] firstRow;
  private final double mostSharing;
  private final boolean comparesRanges;
  private long rows;
  private boolean hasLoop;
  private int shared;
  private boolean firstNamesRecur;
  private int greatestSource;
  private int greatestTarget;

  public DeferredDoubtCheck(List<DeferredDoubt> deferredDoubts, NameTable names) {
    this.deferredDoubts = deferredDoubts;
    firstRow =
        all(DeferredDoubt.FirstRowIsHeader.class)
            .flatMap(first -> Stream.of(first.source(), first.target()))
            .mapToInt(names::code)
            .toArray();
    mostSharing =
        all(DeferredDoubt.FewSharedNames.class)
            .mapToDouble(DeferredDoubt.FewSharedNames::fraction)
            .max()
            .orElse(-1);
    comparesRanges = all(DeferredDoubt.SeparateNumberings.class).findAny().isPresent();
  }

  /** Examines a batch of edges between name codes, for as long as any doubt is undecided. */
  public void accept(EdgeBatch batch) {
    rows += batch.size();
    int[] ends = batch.ends();
    for (int i = 0;
        i < 2 * batch.size() && (comparesRanges || tracksSharing() || tracksFirstRow());
        i += 2) {
      greatestSource = Math.max(greatestSource, ends[i]);
      greatestTarget = Math.max(greatestTarget, ends[i + 1]);
      hasLoop |= ends[i] == ends[i + 1];
      if (tracksSharing() && ends[i] != ends[i + 1]) {
        mark(ends[i], AS_SOURCE);
        mark(ends[i + 1], AS_TARGET);
      }
      if (tracksFirstRow() && (ends[i] != firstRow[0] || ends[i + 1] != firstRow[1])) {
        firstNamesRecur = isInFirstRow(ends[i]) || isInFirstRow(ends[i + 1]);
      }
    }
  }

  /** The warning of the first confirmed doubt of each kind. */
  public List<String> confirmed() {
    Set<Class<?>> kinds = new HashSet<>();
    return deferredDoubts.stream()
        .filter(deferredDoubt -> holds(deferredDoubt) && kinds.add(deferredDoubt.getClass()))
        .map(DeferredDoubt::doubt)
        .toList();
  }

  private boolean holds(DeferredDoubt deferredDoubt) {
    if (deferredDoubt instanceof DeferredDoubt.FewSharedNames few) {
      return shared <= few.fraction() * roles.size();
    } else if (deferredDoubt instanceof DeferredDoubt.FirstRowIsCounts counts) {
      return rows - 1 == counts.edges() || rows - 1 == 2 * counts.edges();
    } else if (deferredDoubt instanceof DeferredDoubt.FirstRowIsHeader) {
      return !firstNamesRecur;
    }
    return rows >= FEW_ROWS
        && shared > 0
        && Math.max(greatestSource, greatestTarget)
            >= (hasLoop ? 1.3 : 2) * Math.min(greatestSource, greatestTarget);
  }

  private boolean tracksSharing() {
    return mostSharing > 0 || (shared == 0 && (mostSharing == 0 || comparesRanges));
  }

  private boolean tracksFirstRow() {
    return firstRow.length > 0 && !firstNamesRecur;
  }

  private boolean isInFirstRow(int code) {
    return code == firstRow[0] || code == firstRow[1];
  }

  private void mark(int code, int role) {
    int before = roles.get(code);
    if ((before & role) == 0 && (before != 0 || roles.size() < MOST_NAMES)) {
      roles.put(code, before | role);
      shared += before == 0 ? 0 : 1;
    }
  }

  private <T extends DeferredDoubt> Stream<T> all(Class<T> kind) {
    return deferredDoubts.stream().filter(kind::isInstance).map(kind::cast);
  }
}
