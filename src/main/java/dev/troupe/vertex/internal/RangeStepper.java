package dev.troupe.vertex.internal;

import dev.troupe.graph.ArcCursor;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.RowReader;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.vertex.VertexProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes some ranges of vertices through a round of a {@link VertexProgram}. It reads the arcs of
 * those ranges alone, and the last values of all vertices. A value is a {@code long}, or the bits
 * of a {@code double}.
 *
 * <p>The vertices are taken in order, so the totals of a range depend on that range alone.
 */
public final class RangeStepper implements VertexProgram.Vertex {
  /** The values and the totals of all vertices after a round. */
  public record LastRound(long[] values, RoundTotals totals) {}

  /**
   * Computes the values of the vertices from {@code from} up to {@code to}, which go to {@code
   * values[v + shift]}.
   */
  private interface Block {
    void compute(int from, int to, long[] values, int shift);
  }

  private static final int MOST_TOTALS = 1024;
  private static final int VERTICES_PER_CHECKPOINT = 64;

  /** A cursor on one side of the range, which only the stepper moves from vertex to vertex. */
  private static final class OwnArcs extends RowReader {
    OwnArcs(Adjacency rows) {
      use(rows);
    }

    @Override
    public ArcCursor out(int vertex) {
      throw cannotMoveTo(vertex);
    }

    @Override
    public ArcCursor in(int vertex) {
      throw cannotMoveTo(vertex);
    }

    ArcCursor at(int row) {
      moveTo(row);
      return this;
    }

    private static UnsupportedOperationException cannotMoveTo(int vertex) {
      return new UnsupportedOperationException(
          "a step reads arcs through its vertex's out() and in() alone, and cannot move to vertex "
              + vertex);
    }
  }

  private final VertexProgram program;
  private final GraphRange range;
  private final OwnArcs out;
  private final OwnArcs in;
  private final int firstRow;
  private @Nullable RoundTotals lastRound;
  private int vertex;
  private double[] sums = {};
  private double[] maxima = {};

  public RangeStepper(VertexProgram program, GraphRange range) {
    this.program = program;
    this.range = range;
    out = new OwnArcs(range.out());
    in = new OwnArcs(range.in());
    firstRow = range.firstRow();
  }

  /**
   * Runs the round after {@code last}, or round 0 if that is null, and writes the new values into
   * an array from the index {@code at} on. It returns each range's part of the totals, or an empty
   * list if the program was done already.
   *
   * @param mostRounds may be more than 1 if the ranges are the whole graph. The results are then
   *     those of the last round that was run
   */
  public List<RoundTotals> run(@Nullable LastRound last, int mostRounds, long[] values, int at) {
    if (last != null && isDone(last.totals())) {
      return List.of();
    }
    List<RoundTotals> totals = runRound(last, values, at);
    long[] before = new long[mostRounds > 1 ? range.vertexCount() : 0];
    for (int rounds = 1; rounds < mostRounds && !isDone(RoundTotals.of(totals)); rounds++) {
      System.arraycopy(values, at, before, 0, before.length);
      totals = runRound(new LastRound(before, RoundTotals.of(totals)), values, at);
    }
    return totals;
  }

  @Override
  public int index() {
    return vertex;
  }

  @Override
  public int vertexCount() {
    return range.vertexCount();
  }

  @Override
  public boolean isDirected() {
    return range.isDirected();
  }

  @Override
  public ArcCursor out() {
    return out.at(vertex - firstRow);
  }

  @Override
  public ArcCursor in() {
    return in.at(vertex - firstRow);
  }

  @Override
  public VertexProgram.Round lastRound() {
    if (lastRound == null) {
      throw new IllegalStateException("no round comes before the first values");
    }
    return lastRound;
  }

  @Override
  public void addToSum(int sum, double amount) {
    if (sum >= sums.length) {
      sums = extended(sums, sum, 0);
    }
    sums[sum] += amount;
  }

  @Override
  public void raiseMaximum(int maximum, double value) {
    if (maximum >= maxima.length) {
      maxima = extended(maxima, maximum, Double.NEGATIVE_INFINITY);
    }
    if (value > maxima[maximum] || Double.isNaN(value)) {
      maxima[maximum] = value;
    }
  }

  private boolean isDone(RoundTotals totals) {
    try {
      return program.isDone(totals);
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw new UserCodeException(program, "isDone after round " + totals.number(), e);
    }
  }

  private List<RoundTotals> runRound(@Nullable LastRound last, long[] values, int at) {
    int[] bounds = range.bounds();
    return IntStream.range(1, bounds.length)
        .mapToObj(i -> runRange(last, bounds[i - 1], bounds[i], values, at - bounds[0]))
        .toList();
  }

  private RoundTotals runRange(
      @Nullable LastRound last, int first, int end, long[] values, int shift) {
    lastRound = last == null ? null : last.totals();
    int round = last == null ? 0 : Math.incrementExact(last.totals().number());
    Block block = last == null ? oneByOne(firstValue()) : stepFrom(last.values());

    int changes = 0;
    sums = new double[0];
    maxima = new double[0];
    try {
      for (int from = first, to; from < end; from = to) {
        to = from + Math.min(VERTICES_PER_CHECKPOINT, end - from);
        block.compute(from, to, values, shift);
        changes += last == null ? to - from : countChanges(last.values(), from, to, values, shift);
        Coroutine.checkpoint(steps(range.out(), from, to) + steps(range.in(), from, to));
      }
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw new UserCodeException(
          program, "round " + round + " at the vertex of index " + vertex, e);
    }
    return new RoundTotals(round, changes, sums, maxima);
  }

  private LongSupplier firstValue() {
    return program instanceof VertexProgram.OfLong integers
        ? () -> integers.first(this)
        : () -> bitsOf(((VertexProgram.OfDouble) program).first(this));
  }

  private Block stepFrom(long[] last) {
    if (program instanceof VertexProgram.OfLong integers) {
      IntToLongFunction lastValue = v -> last[v];
      return oneByOne(() -> integers.step(this, lastValue));
    } else if (program instanceof NeighbourSumProgram summing) {
      return fromSums(summing, last);
    }
    VertexProgram.OfDouble doubles = (VertexProgram.OfDouble) program;
    IntToDoubleFunction lastValue = v -> Double.longBitsToDouble(last[v]);
    return oneByOne(() -> bitsOf(doubles.step(this, lastValue)));
  }

  private Block oneByOne(LongSupplier value) {
    return (from, to, values, shift) -> {
      for (int v = from; v < to; v++) {
        vertex = v;
        values[v + shift] = value.getAsLong();
      }
    };
  }

  private Block fromSums(NeighbourSumProgram summing, long[] last) {
    double[] received = new double[VERTICES_PER_CHECKPOINT];
    return (from, to, values, shift) -> {
      sumRows(range.in(), from - firstRow, to - from, last, received);
      for (int v = from; v < to; v++) {
        vertex = v;
        values[v + shift] =
            bitsOf(summing.step(this, Double.longBitsToDouble(last[v]), received[v - from]));
      }
    };
  }

  private static void sumRows(Adjacency rows, int first, int count, long[] last, double[] rowSums) {
    int[] offsets = rows.offsets();
    int[] targets = rows.targets();
    for (int i = 0; i < count; i++) {
      double sum = 0;
      for (int arc = offsets[first + i], end = offsets[first + i + 1]; arc < end; arc++) {
        sum += Double.longBitsToDouble(last[targets[arc]]);
      }
      rowSums[i] = sum;
    }
  }

  private static int countChanges(long[] last, int from, int to, long[] values, int shift) {
    int changes = 0;
    for (int v = from; v < to; v++) {
      changes += values[v + shift] == last[v] ? 0 : 1;
    }
    return changes;
  }

  /**
   * The steps that the vertices from {@code from} up to {@code to} may take on one of their sides.
   */
  private long steps(Adjacency rows, int from, int to) {
    return (long) VertexRange.STEPS_PER_VERTEX / 2 * (to - from)
        + rows.offsets()[to - firstRow]
        - rows.offsets()[from - firstRow];
  }

  /** Zero has one form and so has NaN, so that a value which stays the same counts as no change. */
  private static long bitsOf(double value) {
    return Double.doubleToLongBits(value + 0.0);
  }

  private static double[] extended(double[] totals, int index, double empty) {
    double[] longer = Arrays.copyOf(totals, Objects.checkIndex(index, MOST_TOTALS) + 1);
    Arrays.fill(longer, totals.length, longer.length, empty);
    return longer;
  }
}
