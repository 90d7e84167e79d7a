package dev.troupe.io.internal.binary;

import dev.troupe.graph.Merge;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.SelfLoops;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.RowMerger;
import dev.troupe.graph.internal.build.UnmergedRows;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes the outgoing or the incoming arcs of a {@code .tgraph} when they do not fit in the heap.
 * One pass counts the arcs in each row. A second distributes them over temporary files that each
 * fit in the heap. Each file is then sorted in memory.
 */
final class ExternalArcSorter {
  @FunctionalInterface
  interface ArcSink {
    void accept(int source, int target, double weight) throws IOException;
  }

  /** A source of arcs that can be read several times, and gives the same arcs each time. */
  @FunctionalInterface
  interface Arcs {
    void forEach(ArcSink sink) throws IOException;
  }

  private final Vertices names;
  private final int vertices;
  private final boolean weighted;
  private final Merge merge;
  private final Path folder;
  private final long[] offsets;
  private final IntArrayList loopVertices = new IntArrayList();
  private final DoubleArrayList loopWeights = new DoubleArrayList();

  ExternalArcSorter(Vertices names, boolean weighted, Merge merge, Path folder) {
    this.names = names;
    vertices = names.vertexCount();
    this.weighted = weighted;
    this.merge = merge;
    this.folder = folder;
    offsets = new long[vertices + 1];
  }

  /**
   * Sorts and writes the arcs, and returns how many distinct ones there are, not counting
   * self-loops.
   */
  long write(Arcs arcs, long mostInMemory, ArcSections side, PagedWriter out) throws IOException {
    arcs.forEach((source, target, weight) -> offsets[source + 1]++);
    int[] bounds = bucketBounds(mostInMemory);
    List<TemporaryEdgeFile> buckets = new ArrayList<>();
    try (TemporaryEdgeFile weights = new TemporaryEdgeFile(folder, true)) {
      while (buckets.size() + 1 < bounds.length) {
        buckets.add(new TemporaryEdgeFile(folder, weighted));
      }
      arcs.forEach(
          (source, target, weight) -> {
            int found = Arrays.binarySearch(bounds, source);
            int bucket = found >= 0 ? found : ~found - 1;
            buckets.get(bucket).add(source - bounds[bucket], target, weight);
          });
      out.section(side.targets);
      for (int i = 0; i < buckets.size(); i++) {
        Adjacency rows = sort(buckets.get(i), bounds[i], bounds[i + 1]);
        out.put(rows.targets());
        for (int arc = 0; weighted && arc < rows.arcCount(); arc++) {
          weights.add(0, 0, rows.weight(arc));
        }
      }
      if (weighted) {
        out.section(side.weights);
        weights.forEach(
            batch ->
                out.put(IntStream.range(0, batch.size()).mapToDouble(batch::weight).toArray()));
      }
    } finally {
      for (TemporaryEdgeFile bucket : buckets) {
        bucket.close();
      }
    }
    out.section(side.offsets).put(offsets);
    return offsets[vertices];
  }

  SelfLoops loops() {
    return new SelfLoops(loopVertices.toIntArray(), weighted ? loopWeights.toDoubleArray() : null);
  }

  private int[] bucketBounds(long most) {
    IntArrayList bounds = IntArrayList.of(0);
    long size = 0;
    for (int v = 0; v < vertices; v++) {
      if (size > 0 && size + offsets[v + 1] > most) {
        bounds.add(v);
        size = 0;
      }
      size += offsets[v + 1] + 1;
    }
    bounds.add(vertices);
    return bounds.toIntArray();
  }

  private Adjacency sort(TemporaryEdgeFile bucket, int from, int to) throws IOException {
    List<EdgeBatch> batches = new ArrayList<>();
    try (bucket) {
      bucket.forEach(batches::add);
    }
    UnmergedRows rows = CsrAssembler.groupByRow(to - from, true, batches);
    SelfLoops loops = RowMerger.merge(rows, from, names, merge);
    for (int i = 0; i < loops.count(); i++) {
      loopVertices.add(loops.vertices()[i]);
      loopWeights.add(loops.weight(i));
    }
    for (int v = from; v < to; v++) {
      offsets[v + 1] = offsets[v] + rows.used()[v - from];
    }
    return rows.packed();
  }
}
