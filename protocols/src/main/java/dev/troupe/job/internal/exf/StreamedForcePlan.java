package dev.troupe.job.internal.exf;

import dev.troupe.exf.internal.DegreeOrder;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.exf.internal.LinkRows;
import dev.troupe.exf.internal.Panel;
import dev.troupe.exf.internal.StreamedForceKernel;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.UndirectedView;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.PublishedRanges;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.RangeTask;
import dev.troupe.job.internal.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Expected Force on a graph that no worker holds whole. One pass over the ranges sums the wedges.
 * Then the plan builds one {@link Panel} after another, and a pass for each corrects its triangles.
 */
public final class StreamedForcePlan extends PhasedPlan<Scores> {

  /** What the plan holds for each vertex. */
  private record Work(DegreeOrder order, ExpectedForceSums sums, int[] higherNeighbours) {}

  private final ExpectedForceSpec job;
  private final RangeReadableGraph graph;
  private final long panelEntries;
  private final TaskSizes sizes;

  /** For each range, the entries that its vertices have in a panel. */
  private long[] entriesOfRange = {};

  /** The first range that has not yet been in a panel. */
  private int nextRange;

  /** The entries of a panel take at most {@code panelBytes}, unless those of one range do. */
  public StreamedForcePlan(
      ExpectedForceSpec job, long panelBytes, JobContext context, TaskSizes sizes) {
    super(context);
    this.job = job;
    graph = job.graph();
    panelEntries = panelBytes / (Integer.BYTES + (graph.isDirected() ? 1 : 0));
    this.sizes = sizes;
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("ordering", 0, 0);
    return context
        .compute(this::order)
        .then(work -> PublishedRanges.of(context, graph, sizes).then(ranges -> sum(work, ranges)))
        .then(work -> context.compute(() -> scores(work)));
  }

  private Work order() {
    int n = graph.vertexCount();
    int[] links = SlicedLoops.map(n, UndirectedView.of(graph)::outDegree);
    return new Work(DegreeOrder.of(graph, links), new ExpectedForceSums(n), new int[n]);
  }

  private Phase<Work> sum(Work work, PublishedRanges ranges) {
    BlockId<DegreeOrder> order = context.publishGraph(work.order());
    entriesOfRange = new long[ranges.inOrder().size()];
    return ranges
        .runPass(
            "summing wedges",
            range -> new StreamedForceTask.Wedges(range, order),
            (range, wedges) -> takeIn(work, range, wedges))
        .then(
            () ->
                Phase.repeatWhile(
                    () -> nextRange < entriesOfRange.length,
                    () ->
                        buildNextPanel(work, ranges)
                            .then(panel -> correctTriangles(work, ranges, order, panel))))
        .map(unused -> work);
  }

  private void takeIn(Work work, RangeTask.Range range, StreamedForceKernel.Wedges wedges) {
    work.sums().add(wedges.sums());
    int[] higher = wedges.higherNeighbours();
    System.arraycopy(higher, 0, work.higherNeighbours(), range.from(), higher.length);
    entriesOfRange[range.affinity().range()] = Arrays.stream(higher).asLongStream().sum();
  }

  private Phase<Panel> buildNextPanel(Work work, PublishedRanges ranges) {
    List<VertexRange> members = new ArrayList<>();
    for (long entries = 0;
        nextRange < entriesOfRange.length
            && (members.isEmpty() || entries + entriesOfRange[nextRange] <= panelEntries);
        entries += entriesOfRange[nextRange++]) {
      members.add(ranges.inOrder().get(nextRange).vertices());
    }
    int from = members.get(0).from();
    int to = members.get(members.size() - 1).to();
    return context
        .compute(
            () ->
                Panel.allocate(from, to, work.order(), work.higherNeighbours(), graph.isDirected()))
        .then(
            panel -> {
              for (VertexRange range : members) {
                context.submit(
                    LocalTask.withoutResult(
                        Task.UNBOUNDED, () -> panel.fill(links(range), range.from(), work.order())),
                    filled -> {});
              }
              return Phase.afterTasks(() -> panel);
            });
  }

  private LinkRows links(VertexRange range) {
    Adjacency out = graph.rows(false, range);
    return graph.isDirected()
        ? LinkRows.directed(out, graph.rows(true, range))
        : LinkRows.undirected(out);
  }

  /** The progress is that of all panels together, each of which counts by its vertices. */
  private Phase<Boolean> correctTriangles(
      Work work, PublishedRanges ranges, BlockId<DegreeOrder> order, Panel panel) {
    BlockId<Panel> block = context.publish(panel);
    long passLength = entriesOfRange.length;
    long perTask = (long) panel.to() - panel.from();
    AtomicLong done = new AtomicLong(passLength * panel.from());
    for (RangeTask.Range range : ranges.nextPass()) {
      context.submit(
          new StreamedForceTask.Triangles(range, order, block),
          sums -> {
            work.sums().add(sums);
            context.progress(
                "correcting triangles", done.addAndGet(perTask), passLength * graph.vertexCount());
          });
    }
    return Phase.afterTasks(() -> true).onFinish(unused -> context.release(block));
  }

  private Scores scores(Work work) {
    DegreeOrder order = work.order();
    return ExpectedForcePlan.scores(
        job, v -> work.sums().force(order.renumbered()[v], order.entropy()));
  }
}
