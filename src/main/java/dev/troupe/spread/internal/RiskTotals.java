package dev.troupe.spread.internal;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.spread.Estimate;
import dev.troupe.spread.Risks;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Adds up the counts of a {@link CaseSimulation}, in any order. */
public final class RiskTotals {
  private record Result(
      ArrayScores risks, double[] margins, Estimate outbreak, int[] sizes, long[] runsUpToSize)
      implements Risks {
    @Override
    public double of(int vertex) {
      return risks.of(vertex);
    }

    @Override
    public double of(String name) {
      return risks.of(name);
    }

    @Override
    public IntStream ranking() {
      return risks.ranking();
    }

    @Override
    public double margin(int vertex) {
      return margins[vertex];
    }

    @Override
    public int sizeQuantile(double share) {
      InputChecks.require(share >= 0 && share <= 1, "the share must be from 0 to 1");
      int at =
          Arrays.binarySearch(
              runsUpToSize, (long) Math.ceil(share * (double) runsUpToSize[sizes.length - 1]));
      return sizes[at >= 0 ? at : ~at];
    }

    @Override
    public String toString() {
      return "risks that add up to " + outbreak;
    }
  }

  private final int[] infections;
  private final SortedMap<Integer, Long> runsOfSize = new TreeMap<>();

  public RiskTotals(int vertices) {
    infections = new int[vertices];
  }

  public void add(CaseSimulation.Counts counts) {
    Arrays.setAll(infections, v -> infections[v] + counts.infections()[v]);
    for (int i = 0; i < counts.sizes().length; i++) {
      runsOfSize.merge(counts.sizes()[i], (long) counts.runsOfSize()[i], Long::sum);
    }
  }

  /**
   * A case's risk is sure, and so is that of a vertex which no case can reach. Infections only make
   * each other likelier, so their sum is at least as unsure as any one of them, even if all runs
   * were alike.
   */
  public Risks risks(Vertices graph, Adjacency arcs, Epidemic epidemic) {
    long[] runsUpToSize = runsOfSize.values().stream().mapToLong(Long::longValue).toArray();
    Arrays.parallelPrefix(runsUpToSize, Long::sum);
    long runs = runsUpToSize[runsUpToSize.length - 1];
    long[] unsure =
        epidemic.isCertain()
            ? Bitmaps.empty(infections.length)
            : CaseSimulation.atRisk(arcs, epidemic);
    long[] cases = Bitmaps.of(epidemic.cases(), infections.length);
    double[] risks = new double[infections.length];
    double[] margins = new double[infections.length];
    SlicedLoops.forEach(
        risks.length,
        v -> {
          risks[v] = Bitmaps.get(epidemic.immune(), v) ? Double.NaN : infections[v] / (double) runs;
          margins[v] =
              Bitmaps.get(unsure, v) && !Bitmaps.get(cases, v)
                  ? Margins.ofShare(infections[v], runs)
                  : 0 * risks[v];
        });
    double mean = (double) Arrays.stream(infections).asLongStream().sum() / (double) runs;
    double deviations =
        runsOfSize.entrySet().stream()
            .mapToDouble(size -> size.getValue() * (size.getKey() - mean) * (size.getKey() - mean))
            .sum();
    double margin =
        Arrays.stream(margins)
            .filter(Double::isFinite)
            .reduce(epidemic.isCertain() ? 0 : Margins.ofMean(deviations, runs), Math::max);
    return new Result(
        new ArrayScores(graph, risks),
        margins,
        new Estimate(mean, margin),
        runsOfSize.keySet().stream().mapToInt(Integer::intValue).toArray(),
        runsUpToSize);
  }
}
