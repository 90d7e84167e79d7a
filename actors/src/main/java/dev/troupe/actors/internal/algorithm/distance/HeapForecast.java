package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.task.CoroutineTask;
import dev.troupe.distance.internal.label.LabelSizeSample;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * Ends a build early if its labels will not fit in the heap. It samples their sizes once they fill
 * a part of it.
 */
final class HeapForecast {
  private static final int SAMPLES = 16;
  private static final int PARTS_OF_HEAP = 20;

  /** Growing labels have spare room, and the packed ones are made beside them. */
  private static final double HEAP_PER_LABEL_BYTE = 1.5;

  private final JobContext context;
  private final BidirectionalGraph graph;
  private final int firstRank;
  private final int vertices;
  private final long heapBytes;
  private boolean sampled;

  /**
   * Prepares a forecast for searches that begin at {@code firstRank}.
   *
   * @param graph that of the pruned searches, numbered by rank
   * @param vertices all that get a label, which are more than the graph's if it is the top of a
   *     hierarchy
   */
  HeapForecast(
      JobContext context, BidirectionalGraph graph, int firstRank, int vertices, long heapBytes) {
    this.vertices = vertices;
    this.context = context;
    this.graph = graph;
    this.firstRank = firstRank;
    this.heapBytes = heapBytes;
  }

  Phase<?> check(long entriesSoFar, int bytesPerEntry) {
    if (sampled
        || (double) entriesSoFar * bytesPerEntry * vertices / graph.vertexCount()
            < (double) heapBytes / PARTS_OF_HEAP) {
      return Phase.nothing();
    }
    sampled = true;
    IntArrayList sizes = new IntArrayList();
    for (int i = 0; i < SAMPLES; i++) {
      // The samples are spread evenly over the ranks, with which the sizes grow.
      int vertex = (int) ((2L * i + 1) * graph.vertexCount() / (2 * SAMPLES));
      context.submit(
          new CoroutineTask<>(
              () ->
                  IntStream.range(0, graph.directionCount())
                      .map(
                          direction -> LabelSizeSample.of(graph.arcs(direction), vertex, firstRank))
                      .sum()),
          size -> sizes.add((int) size));
    }
    return Phase.afterTasks().onFinish(unused -> requireRoom(sizes, bytesPerEntry));
  }

  /** It fails only if the labels would not fit even at two standard errors below the mean. */
  private void requireRoom(IntArrayList sizes, int bytesPerEntry) {
    double mean = sizes.intStream().average().orElseThrow();
    double error =
        Math.sqrt(
            sizes.intStream().mapToDouble(size -> (size - mean) * (size - mean)).sum()
                / SAMPLES
                / (SAMPLES - 1));
    double bytesPerMeanEntry = HEAP_PER_LABEL_BYTE * bytesPerEntry * vertices;
    if ((mean - 2 * error) * bytesPerMeanEntry > heapBytes) {
      throw new JobFailedException(
          JobFailedException.Reason.OUT_OF_MEMORY,
          "the labels will have about %s entries per vertex and need over %s, so the build would run %s"
              .formatted(
                  MessageText.number(Math.round(mean)),
                  MessageText.megabytes((long) (mean * bytesPerMeanEntry)),
                  MessageText.outOfMemory()),
          null);
    }
  }
}
