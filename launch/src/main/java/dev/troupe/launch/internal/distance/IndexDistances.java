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
  @Override
  public Vertices vertices() {
    return index;
  }

  @Override
  public boolean isWeighted() {
    return index.isWeighted();
  }

  /** The pairs are streamed, so each is answered for all trials before the next is read. */
  @Override
  public void printPairs(Pairs pairs, boolean withPaths, DistanceRows rows) throws IOException {
    long[] nanos = new long[trials];
    try {
      pairs.forEach(
          (source, target) -> {
            for (int trial = 0; trial < trials; trial++) {
              long began = System.nanoTime();
              long length = index.length(source, target);
              int[] path = withPaths ? index.path(source, target) : IntArrays.EMPTY_ARRAY;
              nanos[trial] += System.nanoTime() - began;
              if (trial == trials - 1) {
                rows.print(source, target, length, index.scale(), path);
              }
            }
          });
    } catch (BadInputException e) {
      rows.flush();
      throw e;
    }
    LongStream.of(nanos).mapToObj(Duration::ofNanos).forEach(stats::endTrial);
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
}
