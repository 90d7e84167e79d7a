package dev.troupe.glr.internal;

import dev.troupe.centrality.internal.closeness.DistanceSums;
import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The implementation of {@link GatewayRanks}. It orders the vertices by exact sums, and rounds only
 * their scores.
 */
public record GlrScores(
    Vertices vertices,
    Partition partition,
    int[] cores,
    int[] gateways,
    double[] scores,
    int[] order,
    boolean isRounded)
    implements GatewayRanks {
  /**
   * The cores or the gateways: one vertex per community, the sums of the distances to them, and
   * their weight α.
   */
  public record Anchors(int[] vertices, DistanceSums sums, double alpha) {}

  public static GlrScores of(
      Vertices vertices, Partition partition, GlrLengths lengths, Anchors cores, Anchors gateways) {
    BigDecimal first = LengthScale.shortest(cores.alpha());
    BigDecimal second = LengthScale.shortest(gateways.alpha());
    int decimals = Math.max(first.scale(), second.scale());
    BigInteger coreFactor = first.scaleByPowerOfTen(decimals).toBigIntegerExact();
    BigInteger gatewayFactor = second.scaleByPowerOfTen(decimals).toBigIntegerExact();
    BigInteger penalty = lengths.penalty();
    BigInteger[] sums = new BigInteger[vertices.vertexCount()];
    SlicedLoops.forEach(
        sums.length,
        v ->
            sums[v] =
                cores
                    .sums()
                    .total(v, penalty)
                    .multiply(coreFactor)
                    .add(gateways.sums().total(v, penalty).multiply(gatewayFactor)));
    double[] approximate = new double[sums.length];
    SlicedLoops.forEach(sums.length, v -> approximate[v] = sums[v].doubleValue());
    int[] order = SlicedLoops.identity(sums.length);
    WorkMeter meter = new WorkMeter();
    IntArrays.mergeSort(
        order,
        (a, b) -> {
          meter.add(2);
          return approximate[a] != approximate[b] || approximate[a] < 0x1p53
              ? Double.compare(approximate[a], approximate[b])
              : sums[a].compareTo(sums[b]);
        });
    LengthScale unit = new LengthScale(lengths.scale().decimals() + decimals, false);
    double[] scores = new double[sums.length];
    SlicedLoops.forEach(sums.length, v -> scores[v] = 1 / unit.toDouble(approximate[v]));
    return new GlrScores(
        vertices,
        partition,
        cores.vertices(),
        gateways.vertices(),
        scores,
        order,
        lengths.scale().rounded());
  }

  @Override
  public double of(int vertex) {
    return scores[vertex];
  }

  @Override
  public double of(String name) {
    return scores[vertices.vertex(name)];
  }

  @Override
  public IntStream ranking() {
    return Arrays.stream(order);
  }

  @Override
  public int core(int community) {
    return cores[community];
  }

  @Override
  public int gateway(int community) {
    return gateways[community];
  }

  @Override
  public String toString() {
    return "Gateway Local Ranks of " + partition;
  }
}
