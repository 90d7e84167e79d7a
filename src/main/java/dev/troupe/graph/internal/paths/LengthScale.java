package dev.troupe.graph.internal.paths;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.slicing.Coroutine;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The power of ten that turns a graph's weights into integers: the least that rounds none, or else
 * the greatest at which no path overflows.
 */
public record LengthScale(int decimals, boolean rounded) {
  public static final LengthScale HOPS = new LengthScale(0, false);

  /** The end of the message about a length that would spoil the others. */
  public static final String TOO_LARGE =
      " is so large that the other lengths would be rounded by over a millionth; write inf to close an edge, or use a smaller length";

  private static final double MOST_RELATIVE_LOSS = 1e-6;

  /** Rounding is blamed on the greatest length only where that is this many times another. */
  private static final double HUGE_RATIO = 1e9;

  private static final double EXACT_BELOW = 1e15;
  private static final int WEIGHTS_PER_CHECKPOINT = 1 << 10;

  /** A weight that needs a {@link BigDecimal} takes far longer than an arc of a search. */
  private static final int STEPS_PER_WEIGHT = 32;

  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  /** Refuses a graph whose edges have no weights, or a negative one, or if asked one of zero. */
  public static void requireWeights(CsrGraph graph, boolean positive) {
    InputChecks.require(
        graph.isWeighted() || graph.edgeCount() == 0,
        "the graph has no weights; count its edges instead");
    graph.forEachEdge(
        (v, w, weight) -> {
          if (weight < 0 || (positive && weight == 0)) {
            throw new BadInputException(
                "the edge from %s to %s weighs %s, and must weigh %s"
                    .formatted(
                        MessageText.quote(graph.name(v)),
                        MessageText.quote(graph.name(w)),
                        MessageText.decimal(weight),
                        positive ? "more than 0" : "0 or more"));
          }
        });
  }

  /**
   * Refuses a graph that {@link #of} would refuse for a huge length. For most graphs that is one
   * quick pass.
   */
  public static void requireOrdinary(CsrGraph graph) {
    double tiny = graph.out().greatestWeight() / HUGE_RATIO;
    if (Arrays.stream(Objects.requireNonNullElse(graph.out().weights(), new double[0]))
        .anyMatch(weight -> weight > 0 && weight < tiny)) {
      LengthScale unused = of(graph);
    }
  }

  /**
   * The scale of a graph. It refuses weights that are no lengths, and a length so large that it
   * would spoil the ordinary ones.
   */
  public static LengthScale of(CsrGraph graph) {
    return graph.derived(LengthScale.class, LengthScale::find);
  }

  private static LengthScale find(CsrGraph graph) {
    requireWeights(graph, false);
    double[] weights = Objects.requireNonNullElse(graph.out().weights(), new double[0]);
    double largest = 0;
    int needed = Integer.MIN_VALUE;
    for (int arc = 0; arc < weights.length; arc++) {
      if (weights[arc] > 0) {
        largest = Math.max(largest, weights[arc]);
        needed = Math.max(needed, decimalsOf(weights[arc]));
      }
      checkpointAt(arc);
    }
    if (largest == 0) {
      return HOPS;
    }
    DoubleSummaryStatistics relative = new DoubleSummaryStatistics();
    for (int arc = 0; arc < weights.length; arc++) {
      relative.accept(weights[arc] / largest);
      checkpointAt(arc);
    }
    // A path has fewer than n edges, and none twice.
    double edges = Math.min(graph.vertexCount() - 1, relative.getSum());
    int affordable =
        (int)
            Math.floor(
                StrictMath.log10(0.49 * ArcLengths.UNREACHABLE / edges)
                    - StrictMath.log10(largest));
    LengthScale scale =
        new LengthScale(Math.min(Math.max(0, needed), affordable), needed > affordable);
    if (scale.rounded && scale.spoilsOrdinary(weights, largest)) {
      throw tooLarge(graph, largest);
    }
    return scale;
  }

  /**
   * A few lengths that are nearly 0 may be rounded away. Those that lose too much are ordinary ones
   * if they are most of the lengths, or if one of them is fewer powers of ten from 1 than the
   * greatest length is.
   */
  private boolean spoilsOrdinary(double[] weights, double largest) {
    long spoiledLessKept = 0;
    for (int arc = 0; arc < weights.length; arc++) {
      checkpointAt(arc);
      double weight = weights[arc];
      boolean isSpoiled =
          weight < largest / HUGE_RATIO
              && Math.abs(toDouble((double) scale(weight)) - weight) > MOST_RELATIVE_LOSS * weight;
      if (isSpoiled && weight * largest > 1) {
        return true;
      }
      spoiledLessKept += isSpoiled ? 1 : weight > 0 ? -1 : 0;
    }
    return spoiledLessKept > 0;
  }

  private static BadInputException tooLarge(CsrGraph graph, double length) {
    Adjacency arcs = graph.out();
    int arc =
        IntStream.range(0, arcs.arcCount())
            .filter(a -> arcs.weight(a) == length)
            .findFirst()
            .orElseThrow();
    int source =
        IntStream.range(0, arcs.vertexCount())
            .filter(v -> arcs.offsets()[v + 1] > arc)
            .findFirst()
            .orElseThrow();
    return new BadInputException(
        "the length %s from %s to %s%s"
            .formatted(
                MessageText.decimal(length),
                MessageText.quote(graph.name(source)),
                MessageText.quote(graph.name(arcs.targets()[arc])),
                TOO_LARGE));
  }

  public ArcLengths apply(Adjacency arcs) {
    double[] weights = Objects.requireNonNullElse(arcs.weights(), new double[0]);
    long[] lengths = new long[weights.length];
    for (int arc = 0; arc < weights.length; arc++) {
      checkpointAt(arc);
      lengths[arc] = scale(weights[arc]);
    }
    return new ArcLengths(arcs.unweighted(), lengths);
  }

  /**
   * The nearest double, for lengths of up to 15 digits and 22 decimals; else within an ulp or two.
   */
  public double toDouble(double length) {
    if (decimals >= 0 && decimals < POWERS.length) {
      return length / POWERS[decimals];
    }
    int half = decimals / 2; // The whole power might not be a double.
    return length * StrictMath.pow(10, -half) * StrictMath.pow(10, (double) half - decimals);
  }

  /**
   * The greatest length that is at most this distance, and is below {@link ArcLengths#UNREACHABLE}.
   */
  public long floor(double distance) {
    BigDecimal greatest = BigDecimal.valueOf(ArcLengths.UNREACHABLE - 1);
    return (Double.isInfinite(distance)
            ? greatest
            : shortest(distance).scaleByPowerOfTen(decimals).min(greatest))
        .longValue();
  }

  /** A length as users see it, which is infinity for {@link ArcLengths#UNREACHABLE}. */
  public double distance(long length) {
    return length == ArcLengths.UNREACHABLE ? Double.POSITIVE_INFINITY : toDouble((double) length);
  }

  /**
   * Converts an integer length to a distance without rounding, or returns empty for {@link
   * ArcLengths#UNREACHABLE}.
   */
  public Optional<BigDecimal> exactDistance(long length) {
    return length == ArcLengths.UNREACHABLE ? Optional.empty() : Optional.of(toDecimal(length));
  }

  private BigDecimal toDecimal(long length) {
    BigDecimal value = BigDecimal.valueOf(length, decimals).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0, RoundingMode.UNNECESSARY) : value;
  }

  private static void checkpointAt(int arc) {
    if (arc % WEIGHTS_PER_CHECKPOINT == 0) {
      Coroutine.checkpoint(STEPS_PER_WEIGHT * WEIGHTS_PER_CHECKPOINT);
    }
  }

  private long scale(double weight) {
    if (decimals >= 0 && decimals < POWERS.length && weight * POWERS[decimals] < EXACT_BELOW) {
      return Math.round(weight * POWERS[decimals]);
    }
    return shortest(weight)
        .scaleByPowerOfTen(decimals)
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  private static int decimalsOf(double weight) {
    for (int decimals = 0;
        decimals < POWERS.length && weight * POWERS[decimals] < EXACT_BELOW;
        decimals++) {
      if (Math.rint(weight * POWERS[decimals]) / POWERS[decimals] == weight) {
        return decimals;
      }
    }
    return shortest(weight).scale();
  }

  /** The shortest decimal that reads back as the value, which is what its file most likely said. */
  public static BigDecimal shortest(double value) {
    // Before Java 19, Double.toString may give a digit too many.
    return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
  }
}
