package dev.troupe.launch.internal.input;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.Heap;
import dev.troupe.io.internal.binary.DiskGraph;
import dev.troupe.job.Job;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.PlannedJob;

/** Decides whether a graph on disk is loaded for a job that can also read it a range at a time. */
public final class LoadingRule {
  private LoadingRule() {}

  /**
   * A graph is loaded if it fits beside the job. A sparse one is also loaded if leaving it on disk
   * would save less than a quarter of the memory, because most of that is for the vertices, and
   * reading the ranges again is far slower.
   */
  public static boolean loads(DiskGraph graph, Job<?> job, long heapBytes) {
    PlannedJob<?> planned = PlannedJob.of(job);
    long loaded = graph.loadedBytes() + planned.memoryIfLoaded().leastBytes();
    MemoryNeed onDisk = planned.memory().andRanges();
    long streamed = onDisk.graphBytes() + onDisk.leastBytes();
    return graph.edgeCount() <= GraphLimits.ARCS / 4
        && (loaded <= Heap.usableBytes(heapBytes) || loaded - streamed < loaded / 4);
  }
}
