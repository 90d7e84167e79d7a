package dev.troupe.job.internal.vertex;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.PublishedRanges;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.RangeTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.vertex.VertexProgram;
import dev.troupe.vertex.internal.GraphRange;
import dev.troupe.vertex.internal.NeighbourSumProgram;
import dev.troupe.vertex.internal.PackedValues;
import dev.troupe.vertex.internal.RangeStepper;
import dev.troupe.vertex.internal.RoundTotals;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a vertex program. The plan owns the values. A task maps some ranges of the graph and the
 * last values to the next values in those ranges, so no worker needs the whole graph. The ranges
 * depend on the graph alone and their totals are added in order, which gives the same bits however
 * they are shared out, and whether the graph is in memory or on disk.
 */
public final class VertexProgramPlan extends PhasedPlan<PackedValues> {

  /** Within one JVM, a worker gets a further task for each time that it has this many steps. */
  private static final int STEPS_PER_SHARED_TASK = 1 << 20;

  /**
   * A round of a small graph takes less time than its messages. If a program goes on for longer
   * than this on such a graph, one worker runs the rest, many rounds in a task.
   */
  static final int MOST_SHARED_SMALL_ROUNDS = 256;

  private final VertexProgram program;
  private final boolean isUserCode;
  private final BlockId<VertexProgram> code;
  private final RangeReadableGraph graph;
  private final boolean withWeights;
  private final TaskSizes sizes;
  private final long stepsPerRound;

  /** Range i is from {@code bounds[i]} up to {@code bounds[i + 1]}. */
  private int[] bounds = {0};

  /** The vertex ranges as published to the workers, or null if they read the graph's own arrays. */
  private @Nullable PublishedRanges published;

  private RangeTask.@Nullable Range wholeGraph;

  /** The values of the last round, and the array that takes those of the next. */
  private long[] values = {};

  private long[] next = {};

  /** The totals of the last round, and those that each range has reported of the next. */
  private @Nullable RoundTotals totals;

  private RoundTotals[] byRange = {};
  private boolean done;

  public VertexProgramPlan(
      VertexProgram program,
      RangeReadableGraph graph,
      boolean withWeights,
      JobContext context,
      TaskSizes sizes) {
    super(context);
    this.program = program;
    isUserCode = !(program instanceof NeighbourSumProgram);
    code = context.publishCode(program);
    this.graph = graph;
    this.withWeights = withWeights;
    this.sizes = sizes;
    stepsPerRound = VertexRange.whole(graph).steps();
  }

  @Override
  protected Phase<PackedValues> phases() {
    context.progress("iterating", 0, 0);
    return prepare()
        .then(
            () ->
                Phase.repeatWhile(
                    () -> !done && rangeCount() > 0,
                    () -> runRound().onFinish(unused -> reportProgress())))
        .map(unused -> lastValues());
  }

  /**
   * Cuts the graph into ranges. Another plan calls this, and then {@link #stepFrom}, in place of
   * running this one.
   */
  public Phase<?> prepare() {
    return PublishedRanges.partition(context, graph, sizes)
        .onFinish(this::takeRanges)
        .then(
            () ->
                context.run(
                    LocalTask.withoutResult(4L * graph.vertexCount(), this::allocateValues)));
  }

  /**
   * Runs round 1 of a program that ends there, as if round 0 had given these values. The result is
   * valid until the next call.
   */
  public Phase<PackedValues> stepFrom(IntToDoubleFunction last) {
    Arrays.setAll(values, v -> Double.doubleToRawLongBits(last.applyAsDouble(v)));
    totals = RoundTotals.OF_NO_VERTEX;
    return runRound().map(unused -> lastValues());
  }

  private PackedValues lastValues() {
    return new PackedValues(
        graph,
        values,
        program instanceof VertexProgram.OfLong,
        Objects.requireNonNullElse(totals, RoundTotals.OF_NO_VERTEX));
  }

  private void takeRanges(List<VertexRange> ranges) {
    bounds = IntStream.concat(IntStream.of(0), ranges.stream().mapToInt(VertexRange::to)).toArray();
    byRange = new RoundTotals[ranges.size()];
    if (!(context.sharesMemory() && graph instanceof CsrGraph)) {
      published = new PublishedRanges(context, graph, ranges, withWeights);
    }
  }

  private void allocateValues() {
    values = new long[graph.vertexCount()];
    next = new long[graph.vertexCount()];
  }

  private Phase<?> runRound() {
    boolean onOneWorker =
        rangeCount() == 1
            || (isSmall() && totals != null && totals.number() >= MOST_SHARED_SMALL_ROUNDS);
    int rounds = onOneWorker ? (int) (1 + 4 * sizes.searchSteps() / stepsPerRound) : 1;
    if (published == null) {
      submitOnOwnArrays((CsrGraph) graph, onOneWorker ? 1 : sharedTaskCount(), rounds);
      return Phase.afterTasks().onFinish(unused -> endRound());
    }

    VertexRoundTask.LastRound last =
        totals == null ? null : new VertexRoundTask.LastRound(context.publish(values), totals);
    if (onOneWorker) {
      wholeGraph = wholeGraph == null ? published.publishWhole() : wholeGraph;
      submit(wholeGraph, bounds, last, rounds);
    } else {
      published
          .nextPass()
          .forEach(
              range ->
                  submit(range, new int[] {range.from(), range.vertices().to()}, last, rounds));
    }
    return Phase.afterTasks()
        .onFinish(
            unused -> {
              if (last != null) {
                context.release(last.values());
              }
              endRound();
            });
  }

  /** A message between JVMs takes far longer than one within a JVM. */
  private boolean isSmall() {
    return stepsPerRound <= sizes.searchSteps() / (context.sharesMemory() ? 8 : 1);
  }

  /**
   * Every worker gets the same number of tasks, which take some milliseconds if the graph is large
   * enough.
   */
  private int sharedTaskCount() {
    long perWorker = Math.max(1, stepsPerRound / STEPS_PER_SHARED_TASK / context.workers());
    return (int) Math.min(rangeCount(), perWorker * context.workers());
  }

  private void submitOnOwnArrays(CsrGraph csr, int tasks, int rounds) {
    Adjacency out = withWeights ? csr.out() : csr.out().unweighted();
    Adjacency in = withWeights ? csr.in() : csr.in().unweighted();
    for (long task = 0; task < tasks; task++) {
      int first = (int) (rangeCount() * task / tasks);
      int[] some = Arrays.copyOfRange(bounds, first, (int) (rangeCount() * (task + 1) / tasks) + 1);
      context.submit(
          new SharedRoundTask(
              program,
              isUserCode,
              new GraphRange(csr.vertexCount(), csr.isDirected(), some, out, in, 0),
              totals == null ? null : new RangeStepper.LastRound(values, totals),
              rounds,
              next,
              isUserCode ? Task.UNBOUNDED : rounds * stepsOf(csr, some[0], some[some.length - 1])),
          reported -> takeIn(first, reported));
    }
  }

  private void submit(
      RangeTask.Range range,
      int[] rangeBounds,
      VertexRoundTask.@Nullable LastRound last,
      int rounds) {
    context.submit(
        new VertexRoundTask(
            code, isUserCode, graph.vertexCount(), range, rangeBounds, last, rounds),
        result -> {
          System.arraycopy(result.values(), 0, next, range.from(), result.values().length);
          takeIn(range.affinity().range(), result.totals());
        });
  }

  /** A task reports no totals if the program was done before this round. */
  private void takeIn(int firstRange, List<RoundTotals> reported) {
    done |= reported.isEmpty();
    for (int i = 0; i < reported.size(); i++) {
      byRange[firstRange + i] = reported.get(i);
    }
  }

  private void endRound() {
    if (!done) {
      long[] spare = values;
      values = next;
      next = spare;
      totals = RoundTotals.of(List.of(byRange));
    }
  }

  private void reportProgress() {
    context.progress("iterating", totals == null ? 0 : totals.number(), 0);
  }

  private int rangeCount() {
    return bounds.length - 1;
  }

  /** The steps that the vertices from {@code from} up to {@code to} take in one round. */
  private static long stepsOf(CsrGraph graph, int from, int to) {
    long out = (long) graph.out().offsets()[to] - graph.out().offsets()[from];
    long in = (long) graph.in().offsets()[to] - graph.in().offsets()[from];
    return new VertexRange(from, to, out, graph.isDirected() ? in : 0).steps();
  }
}
