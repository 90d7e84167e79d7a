package dev.troupe.spread.internal;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.spread.Estimate;
import dev.troupe.spread.Outbreaks;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Adds up the sums of a {@link SirSimulation}, in any order. */
public final class OutbreakTotals {
  /** The arrays of margins and chances are empty unless those were asked for. */
  private record Result(ArrayScores means, double[] margins, double[] chances, Estimate overall)
      implements Outbreaks {
    @Override
    public double of(int vertex) {
      return means.of(vertex);
    }

    @Override
    public double of(String name) {
      return means.of(name);
    }

    @Override
    public IntStream ranking() {
      return means.ranking();
    }

    @Override
    public double margin(int vertex) {
      return margins[vertex];
    }

    @Override
    public double chanceOfLarge(int vertex) {
      return chances[vertex];
    }

    @Override
    public String toString() {
      return means.toString();
    }
  }

  private final SirSimulation.Setting setting;
  private final int runs;
  private final long[] infected;
  private final long[] details;
  private BigInteger squaredTotals = BigInteger.ZERO;
  private boolean estimated;

  public OutbreakTotals(SirSimulation.Setting setting, int runs) {
    this.setting = setting;
    this.runs = runs;
    infected = new long[setting.seeds().length];
    details = new long[setting.detailWords()];
  }

  public void add(SirSimulation.Sums more) {
    estimated |= more.estimated();
    Arrays.setAll(infected, i -> infected[i] + more.infected()[i]);
    Arrays.setAll(details, i -> details[i] + more.details()[i]);
    squaredTotals = squaredTotals.add(new BigInteger(more.squaredTotals()));
  }

  /** Whether any outbreak's size was an estimate. */
  public boolean isEstimated() {
    return estimated;
  }

  /** A mean of estimates may lie outside what is possible, and is then cut back. */
  public Outbreaks outbreaks(Vertices graph, boolean isCertain) {
    int[] seeds = setting.seeds();
    int susceptible = graph.vertexCount() - Bitmaps.count(setting.immune());
    boolean isSure = isCertain && !estimated;
    double[] means =
        byVertex(graph, i -> Math.max(1, Math.min(susceptible, (double) infected[i] / runs)));
    BigInteger total =
        Arrays.stream(infected)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::add);
    Estimate overall =
        new Estimate(
            IntStream.of(seeds).mapToDouble(v -> means[v]).average().orElse(Double.NaN),
            isSure ? 0 : Margins.ofMean(total, squaredTotals, runs) / seeds.length);
    return setting.large() == 0
        ? new Result(new ArrayScores(graph, means), new double[0], new double[0], overall)
        : new Result(
            new ArrayScores(graph, means),
            byVertex(
                graph,
                i ->
                    isSure ? 0 : Margins.ofMean(BigInteger.valueOf(infected[i]), squares(i), runs)),
            byVertex(graph, i -> (double) details[SirSimulation.DETAILS * i + 2] / runs),
            overall);
  }

  private BigInteger squares(int seed) {
    return BigInteger.valueOf(details[SirSimulation.DETAILS * seed])
        .shiftLeft(Integer.SIZE)
        .add(BigInteger.valueOf(details[SirSimulation.DETAILS * seed + 1]));
  }

  private double[] byVertex(Vertices graph, IntToDoubleFunction ofSeed) {
    double[] values = new double[graph.vertexCount()];
    Arrays.fill(values, Double.NaN);
    SlicedLoops.forEach(
        setting.seeds().length, i -> values[setting.seeds()[i]] = ofSeed.applyAsDouble(i));
    return values;
  }
}
