package dev.troupe.launch.internal.distance;

import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.internal.index.HubLabelIndex;
import dev.troupe.distance.internal.index.PreparedTargets;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Vertices;
import dev.troupe.launch.internal.RunStatistics;
import dev.troupe.launch.internal.flag.TableFlags;
import dev.troupe.launch.internal.output.DistanceRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.LongStream;

/**
 * Answers from an index, on the command's own thread. The times of its trials leave out reading and
 * printing.
 */
public record IndexDistances(HubLabelIndex index, RunStatistics stats, int trials)
    implements DistanceSource {
  private static final int PAIRS_PER_BATCH = 1 << 16;

  @Override
  public Vertices vertices() {
    return index;
  }

  @Override
  public boolean isWeighted() {
    return index.isWeighted();
  }

  /**
   * The pairs are streamed in batches, and each batch is answered for all trials before the next is
   * read.
   */
  @Override
  public void printPairs(Pairs pairs, boolean withPaths, DistanceRows rows) throws IOException {
    Batch batch = new Batch(withPaths, rows);
    try {
      pairs.forEach(batch::add);
    } catch (BadInputException e) {
      batch.answer(); // The pairs above a bad line still get their rows.
      rows.flush();
      throw e;
    }
    batch.answer();
    LongStream.of(batch.nanos).mapToObj(Duration::ofNanos).forEach(stats::endTrial);
  }

  @Override
  public void printTable(int[] sources, int[] targets, TableFlags flags, DistanceRows rows) {
    TargetFilter filter = TargetFilter.of(flags.within(), flags.nearest(), index.scale());
    for (int trial = 0; trial < trials; trial++) {
      long began = System.nanoTime();
      PreparedTargets prepared = index.targets(targets);
      long nanos = System.nanoTime() - began;
      for (int i = 0; i < sources.length && !Thread.currentThread().isInterrupted(); i++) {
        began = System.nanoTime();
        DistanceRow row = prepared.row(sources[i], filter);
        nanos += System.nanoTime() - began;
        if (trial == trials - 1) {
          rows.print(row);
        }
      }
      stats.endTrial(Duration.ofNanos(nanos));
    }
  }

  /** The pairs that have been read and not yet answered. */
  private final class Batch {
    private final boolean withPaths;
    private final DistanceRows rows;
    private final IntArrayList waitingSources = new IntArrayList();
    private final IntArrayList waitingTargets = new IntArrayList();
    private final long[] nanos = new long[trials];

    Batch(boolean withPaths, DistanceRows rows) {
      this.withPaths = withPaths;
      this.rows = rows;
    }

    void add(int source, int target) {
      waitingSources.add(source);
      waitingTargets.add(target);
      // Paths take far longer than distances, and gain nothing from a batch.
      if (withPaths || waitingSources.size() == PAIRS_PER_BATCH) {
        answer();
      }
    }

    void answer() {
      int[] sources = waitingSources.toIntArray();
      int[] targets = waitingTargets.toIntArray();
      waitingSources.clear();
      waitingTargets.clear();
      for (int trial = 0; trial < trials && sources.length > 0; trial++) {
        long began = System.nanoTime();
        long[] lengths = index.lengths(sources, targets);
        int[] path = withPaths ? index.path(sources[0], targets[0]) : IntArrays.EMPTY_ARRAY;
        nanos[trial] += System.nanoTime() - began;
        for (int i = 0; trial == trials - 1 && i < sources.length; i++) {
          rows.print(sources[i], targets[i], lengths[i], index.scale(), path);
        }
      }
    }
  }
}
