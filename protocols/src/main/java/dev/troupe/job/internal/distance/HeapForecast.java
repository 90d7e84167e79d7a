package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.label.LabelSizeSample;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Keeps a build's claim on the memory budget ahead of its growing labels, and ends the build early
 * if they will not fit in the heap. For that it samples their sizes once they fill a part of the
 * heap.
 */
final class HeapForecast {
  private static final int SAMPLES = 16;
  private static final int PARTS_OF_HEAP = 20;

  /** Growing lists have spare room, and the packed ones are made beside them. */
  private static final double HEAP_PER_LIST_BYTE = 2;

  /** Merged labels have no spare room, and never less than two ints per entry. */
  private static final int LEAST_MERGED_ENTRY_BYTES = 8;

  /** A hierarchy's rows and shortcuts, and the headers of the labels, take at least this. */
  private static final int HIERARCHY_BYTES_PER_VERTEX = 200;

  /** The heap that a vertex needs while the index is built. */
  private interface Footprint {
    double bytes(double entries, int bytesPerEntry);
  }

  private final JobContext context;
  private final BidirectionalGraph graph;
  private final IntUnaryOperator rank;
  private final int firstRank;
  private final Footprint footprint;
  private final MemoryNeed withoutLabels;
  private final long heapBytes;
  private double claimedBytes;
  private boolean sampled;

  private HeapForecast(
      JobContext context,
      BidirectionalGraph graph,
      IntUnaryOperator rank,
      int firstRank,
      Footprint footprint,
      MemoryNeed withoutLabels,
      long heapBytes) {
    this.context = context;
    this.graph = graph;
    this.rank = rank;
    this.firstRank = firstRank;
    this.footprint = footprint;
    this.withoutLabels = withoutLabels;
    this.heapBytes = heapBytes;
  }

  /** For searches that begin at {@code firstRank}, in a graph that is numbered by rank. */
  static HeapForecast forLists(
      JobContext context,
      BidirectionalGraph graph,
      int firstRank,
      MemoryNeed withoutLabels,
      long heapBytes) {
    return new HeapForecast(
        context,
        graph,
        vertex -> vertex,
        firstRank,
        (entries, bytesPerEntry) -> HEAP_PER_LIST_BYTE * entries * bytesPerEntry,
        withoutLabels,
        heapBytes);
  }

  /** For the order of a contraction. The graph is the whole one, and not just its top. */
  static HeapForecast forBitmaps(
      JobContext context,
      BidirectionalGraph graph,
      int[] rank,
      MemoryNeed withoutLabels,
      long heapBytes) {
    return new HeapForecast(
        context,
        graph,
        vertex -> rank[vertex],
        0,
        (entries, bytesPerEntry) ->
            HIERARCHY_BYTES_PER_VERTEX
                + entries * Math.max(LEAST_MERGED_ENTRY_BYTES, bytesPerEntry),
        withoutLabels,
        heapBytes);
  }

  /** Takes the mean number of entries that the searches have found for a vertex so far. */
  Phase<?> check(double entriesSoFar, int bytesPerEntry) {
    claim(graph.vertexCount() * footprint.bytes(entriesSoFar, bytesPerEntry));
    if (sampled
        || entriesSoFar * bytesPerEntry * graph.vertexCount()
            < (double) heapBytes / PARTS_OF_HEAP) {
      return Phase.nothing();
    }
    sampled = true;
    IntArrayList sizes = new IntArrayList();
    for (int i = 0; i < SAMPLES; i++) {
      // The samples are spread evenly, because the sizes often grow with the vertex's number.
      int vertex = (int) ((2L * i + 1) * graph.vertexCount() / (2 * SAMPLES));
      context.submit(
          LocalTask.of(
              Task.UNBOUNDED,
              workspace ->
                  IntStream.range(0, graph.directionCount())
                      .map(
                          direction ->
                              LabelSizeSample.of(graph.arcs(direction), vertex, rank, firstRank))
                      .sum()),
          size -> sizes.add((int) size));
    }
    return Phase.afterTasks().onFinish(unused -> requireRoom(sizes, bytesPerEntry));
  }

  /**
   * Claims twice what the labels take whenever they have outgrown the claim. On a cluster each node
   * has a copy of them.
   */
  private void claim(double labelBytes) {
    if (labelBytes > claimedBytes) {
      claimedBytes = 2 * labelBytes;
      context.requireMemory(withoutLabels.plus(claimedBytes, 0).plusPerNode(claimedBytes));
    }
  }

  /**
   * Fails the job if the sampled label sizes predict that the labels will not fit in the heap, even
   * with an average size two standard errors below the sample's mean.
   */
  private void requireRoom(IntArrayList sizes, int bytesPerEntry) {
    double mean = sizes.intStream().average().orElseThrow();
    double error =
        Math.sqrt(
            sizes.intStream().mapToDouble(size -> (size - mean) * (size - mean)).sum()
                / SAMPLES
                / (SAMPLES - 1));
    int vertices = graph.vertexCount();
    if (vertices * footprint.bytes(mean - 2 * error, bytesPerEntry) > heapBytes) {
      throw new JobFailedException(
          JobFailedException.Reason.OUT_OF_MEMORY,
          "the labels will have about %s entries per vertex and need over %s, so the build would run %s"
              .formatted(
                  MessageText.number(Math.round(mean)),
                  MessageText.megabytes((long) (vertices * footprint.bytes(mean, bytesPerEntry))),
                  MessageText.outOfMemory()),
          null);
    }
  }
}
