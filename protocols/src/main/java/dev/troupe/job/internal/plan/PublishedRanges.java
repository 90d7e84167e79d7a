package dev.troupe.job.internal.plan;

import dev.troupe.graph.internal.RangeBlock;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.RangeRows;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.MessageText;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.PartitionAffinity;
import dev.troupe.job.internal.task.RangeTask;
import dev.troupe.job.internal.task.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A graph as ranges of vertices, for a plan whose workers never hold all the edges. One machine
 * reads a range from disk when a task needs it, and a cluster keeps each in the cache of one node.
 * All plans cut a graph alike.
 */
public final class PublishedRanges {

  private final JobContext context;
  private final RangeReadableGraph graph;
  private final boolean withWeights;

  /**
   * Unpacking costs time in every task, so ranges are packed only if the nodes cannot hold them
   * otherwise.
   */
  private final boolean isPacked;

  private final List<RangeTask.Range> ranges = new ArrayList<>();
  private boolean backwards;

  /** Publishes the ranges that {@link #partition} has given. */
  public PublishedRanges(
      JobContext context,
      RangeReadableGraph graph,
      List<VertexRange> partition,
      boolean withWeights) {
    this.context = context;
    this.graph = graph;
    this.withWeights = withWeights;
    long room = context.nodeMemory().getSum();
    isPacked = bytesOf(VertexRange.whole(graph), false) > room / 10 * 9;
    partition.forEach(range -> ranges.add(publish(range, ranges.size(), partition.size())));

    long bytes = bytesOf(VertexRange.whole(graph), isPacked);
    if (bytes > room) {
      context.advise(
          "the graph takes up to %s and the nodes can keep %s, so the rest is sent again for each pass; more memory or more nodes would be faster"
              .formatted(MessageText.megabytes(bytes), MessageText.megabytes(room)));
    }
  }

  /** Cuts a graph into ranges, and publishes them without their weights. */
  public static Phase<PublishedRanges> of(
      JobContext context, RangeReadableGraph graph, TaskSizes sizes) {
    return partition(context, graph, sizes)
        .map(partition -> new PublishedRanges(context, graph, partition, false));
  }

  /** Cuts a graph into ranges. */
  public static Phase<List<VertexRange>> partition(
      JobContext context, RangeReadableGraph graph, TaskSizes sizes) {
    return context.compute(
        4L * graph.vertexCount(), () -> VertexRange.partition(graph, sizes.leastRangeSteps()));
  }

  /** The ranges in the order of their vertices. */
  public List<RangeTask.Range> inOrder() {
    return ranges;
  }

  /**
   * The ranges in the order for a further pass over them. Passes go in opposite directions, so that
   * each begins with the ranges that are still in a cache which cannot hold them all.
   */
  public List<RangeTask.Range> nextPass() {
    List<RangeTask.Range> pass = new ArrayList<>(ranges);
    if (backwards) {
      Collections.reverse(pass);
    }
    backwards = !backwards;
    return pass;
  }

  /** Runs a task on each range, and reports progress by the steps of the ranges that have ended. */
  public <T> Phase<?> runPass(
      String phase,
      Function<RangeTask.Range, Task<T>> task,
      BiConsumer<RangeTask.Range, T> onResult) {
    long total = VertexRange.whole(graph).steps();
    AtomicLong done = new AtomicLong();
    context.progress(phase, 0, total);
    for (RangeTask.Range range : nextPass()) {
      context.submit(
          task.apply(range),
          result -> {
            onResult.accept(range, result);
            context.progress(phase, done.addAndGet(range.vertices().steps()), total);
          });
    }
    return Phase.afterTasks();
  }

  /** Publishes all of a small graph as one range. */
  public RangeTask.Range publishWhole() {
    return publish(VertexRange.whole(graph), 0, 1);
  }

  private RangeTask.Range publish(VertexRange range, int index, int count) {
    BlockId<RangeBlock> out =
        context.publishRange(RangeRows.of(graph, range, false, withWeights, isPacked));
    BlockId<RangeBlock> in =
        graph.isDirected()
            ? context.publishRange(RangeRows.of(graph, range, true, withWeights, isPacked))
            : out;
    return new RangeTask.Range(
        range, new PartitionAffinity(index, count, bytesOf(range, isPacked)), out, in);
  }

  private long bytesOf(VertexRange range, boolean packed) {
    long out = RangeRows.of(graph, range, false, withWeights, packed).bytes();
    return graph.isDirected()
        ? out + RangeRows.of(graph, range, true, withWeights, packed).bytes()
        : out;
  }
}
