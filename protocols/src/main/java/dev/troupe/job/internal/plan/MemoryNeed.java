package dev.troupe.job.internal.plan;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import java.util.Optional;

/**
 * A job's estimate of the memory that it needs while it runs, besides its graph. The figures for
 * each kind of job are a little above the live heap that was measured on sparse and on dense
 * graphs.
 *
 * @param shared the bytes that it needs once, in the coordinator's JVM
 * @param perWorker the scratch memory of each worker, on a node too
 * @param perNode the scratch memory that the workers of a node share, on a cluster
 * @param hasSink whether it calls its submitter's code, which takes a thread
 */
public record MemoryNeed(
    GraphSource graph, long shared, long perWorker, long perNode, boolean hasSink) {
  /** What the coordinator and the tasks of even the smallest job take. */
  private static final long LEAST_BYTES = 16 << 10;

  /** Far more than any heap, but small enough to be multiplied by a number of workers. */
  private static final long MOST_BYTES = 1L << 48;

  /** Scratch memory counts as small if it is at most one part in this many of what a job holds. */
  private static final int SMALL_SCRATCH_DIVISOR = 16;

  public MemoryNeed {
    shared = Math.min(shared, MOST_BYTES);
    perWorker = Math.min(perWorker, MOST_BYTES);
    perNode = Math.min(perNode, MOST_BYTES);
  }

  /** The need of a job that holds this many bytes for each vertex and each edge of a graph. */
  public static MemoryNeed of(GraphSource graph, long perVertex, long perEdge) {
    return new MemoryNeed(
        graph,
        LEAST_BYTES + perVertex * graph.vertexCount() + perEdge * graph.edgeCount(),
        0,
        0,
        false);
  }

  /** This need, and as many further bytes for each vertex and each edge in every worker. */
  public MemoryNeed andPerWorker(long perVertex, long perEdge) {
    return plus(0, (double) (perVertex * graph.vertexCount() + perEdge * graph.edgeCount()));
  }

  /** This need, and further bytes that are shared or are needed by every worker. */
  public MemoryNeed plus(double moreShared, double morePerWorker) {
    return new MemoryNeed(
        graph, (long) (shared + moreShared), (long) (perWorker + morePerWorker), perNode, hasSink);
  }

  /**
   * What the graph's arcs take in the coordinator's heap. For a graph on disk, that is only its
   * degrees.
   */
  public long graphBytes() {
    long vertexBytes = (graph.isDirected() ? 8L : 4L) * graph.vertexCount();
    return graph instanceof Graph loaded
        ? vertexBytes + (loaded.isWeighted() ? 24 : 8) * graph.edgeCount()
        : vertexBytes;
  }

  /** The job's memory in the coordinator's JVM if it has one worker, without its graph. */
  public long leastBytes() {
    return shared + perWorker;
  }

  /** Says so if this JVM's heap is too small for the graph and the job with one worker. */
  public Optional<String> heapAdvice() {
    long least = graphBytes() + leastBytes();
    return least <= Heap.maxBytes()
        ? Optional.empty()
        : Optional.of(
            "the job and its graph may need a heap of %s, and this one has %s"
                .formatted(
                    MessageText.megabytes(Heap.sizeFor(least)),
                    MessageText.megabytes(Heap.maxBytes())));
  }

  /** How many of the workers in the coordinator's JVM have room for their scratch memory. */
  public int localWorkers(int available) {
    return workersThatFit(available, Heap.maxBytes(), graphBytes() + shared, perWorker);
  }

  /**
   * How many workers fit in a heap beside what the job holds there once. One worker always does. So
   * do further workers whose scratch memory together is small beside what is held, because leaving
   * them idle would save next to nothing.
   */
  public static int workersThatFit(int available, long heapBytes, long held, long perWorker) {
    long usable = Heap.usableBytes(heapBytes);
    long room = Math.max(usable - held, perWorker + Math.min(held, usable) / SMALL_SCRATCH_DIVISOR);
    long fitting = room / Math.max(1, perWorker);
    return perWorker == 0 ? available : (int) Math.max(1, Math.min(available, fitting));
  }

  /** This need, and the ranges that a worker has in hand if the graph stays on disk. */
  public MemoryNeed andRanges() {
    long steps = Math.min(VertexRange.whole(graph).steps(), 2L * VertexRange.MOST_STEPS);
    return plus(0, graph instanceof Graph ? 0 : (double) Integer.BYTES * steps);
  }

  /** This need, and further bytes on each node of a cluster. */
  public MemoryNeed plusPerNode(double more) {
    return new MemoryNeed(graph, shared, perWorker, (long) (perNode + more), hasSink);
  }

  /** The greater of this need and another, in each part. */
  public MemoryNeed atLeast(MemoryNeed other) {
    return new MemoryNeed(
        graph,
        Math.max(shared, other.shared),
        Math.max(perWorker, other.perWorker),
        Math.max(perNode, other.perNode),
        hasSink);
  }

  /**
   * Returns a copy that marks the job as one that calls its submitter's code, which takes a thread.
   */
  public MemoryNeed withSink() {
    return new MemoryNeed(graph, shared, perWorker, perNode, true);
  }
}
