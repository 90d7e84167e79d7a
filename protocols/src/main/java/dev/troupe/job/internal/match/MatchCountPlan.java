package dev.troupe.job.internal.match;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.internal.BigIntegerProducts;
import dev.troupe.job.internal.motif.CensusPlan;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.iso.PatternSymmetry;
import dev.troupe.match.internal.overlap.OverlapFormula;
import dev.troupe.match.internal.vf2pp.MatchingOrder;
import dev.troupe.motif.internal.Census;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the places of a pattern, by the formulas for motifs or for a disconnected pattern where
 * they apply, and multiplies by its symmetries if maps are wanted.
 */
public final class MatchCountPlan extends PhasedPlan<BigInteger> {
  private final PatternSearchSpec search;
  private final long steps;

  /** Null unless this is one turn of a {@link DisconnectedCountPlan}. */
  private final @Nullable StepAllowance allowance;

  public MatchCountPlan(PatternSearchSpec search, JobContext context, long steps) {
    this(search, null, context, steps);
  }

  private MatchCountPlan(
      PatternSearchSpec search, @Nullable StepAllowance allowance, JobContext context, long steps) {
    super(context);
    this.search = search;
    this.allowance = allowance;
    this.steps = steps;
  }

  /** A count that uses no overlap formula, and is incomplete if it exceeds the allowance. */
  static MatchCountPlan within(
      StepAllowance allowance, PatternSearchSpec search, JobContext context, long steps) {
    return new MatchCountPlan(search, allowance, context, steps);
  }

  @Override
  protected Phase<BigInteger> phases() {
    if (search.pattern().equals(search.target())) {
      return context
          .compute(() -> symmetryOf(search))
          .then(symmetry -> multiply(BigInteger.ONE, symmetry));
    }
    // A search can stop at the limit, and the formulas cannot.
    if (search.limit().isEmpty() && Census.appliesTo(search.pattern(), search.isInduced())) {
      return Phase.of(
              CensusPlan.ofPattern(
                  search.pattern(), search.target(), search.isInduced(), context, steps))
          .map(
              result ->
                  result
                      .counts()
                      .get(0)
                      .count()
                      .multiply(BigInteger.valueOf(search.isUnique() ? 1 : result.symmetries())));
    }
    if (allowance != null) {
      return countBySearch(allowance);
    }
    return context
        .compute(this::formulaIfItMayPay)
        .then(
            formula ->
                formula.isPresent()
                    ? Phase.of(new DisconnectedCountPlan(search, formula.get(), context, steps))
                    : countBySearch(StepAllowance.unlimited()));
  }

  private Phase<BigInteger> countBySearch(StepAllowance allowed) {
    return Phase.of(new PlaceCountPlan(search, false, allowed, context, steps))
        .then(result -> multiply(result.counts().places(), result.symmetry()));
  }

  /**
   * A search tries the places of each component with those of all others. Where that takes less
   * than a task, the formula would take longer. Vertices without edges are counted at once, unless
   * the pattern is induced.
   */
  private Optional<OverlapFormula> formulaIfItMayPay() {
    CsrGraph pattern = search.pattern();
    int[] components = WeakComponents.of(pattern.out()).ofVertex();
    long searched =
        IntStream.range(0, components.length)
            .filter(v -> search.isInduced() || pattern.outDegree(v) > 0)
            .map(v -> components[v])
            .distinct()
            .count();
    double places = (double) search.target().vertexCount() + (double) search.target().edgeCount();
    return searched > 1 && Math.pow(places, (double) searched) > (double) steps
        ? OverlapFormula.of(pattern, search.isInduced())
        : Optional.empty();
  }

  static boolean reachesLimit(PatternSearchSpec search, BigInteger places, long mapsPerPlace) {
    return search.limit().isPresent()
        && places
                .multiply(BigInteger.valueOf(mapsPerPlace))
                .compareTo(BigInteger.valueOf(search.limit().getAsLong()))
            >= 0;
  }

  static SymmetryBreaking symmetryOf(PatternSearchSpec search) {
    ColouredGraph pattern = ColouredGraph.of(search.pattern(), search.pattern());
    return PatternSymmetry.of(
        pattern, MatchingOrder.of(pattern, new int[pattern.size()]).vertices());
  }

  private Phase<BigInteger> multiply(BigInteger places, SymmetryBreaking symmetry) {
    long factor = search.isUnique() || places.signum() == 0 ? 1 : symmetry.cappedSymmetries();
    if (reachesLimit(search, places, factor)) {
      return Phase.finished(BigInteger.valueOf(search.limit().orElseThrow()));
    }
    return factor < Long.MAX_VALUE
        ? Phase.finished(places.multiply(BigInteger.valueOf(factor)))
        : context.compute(() -> BigIntegerProducts.multiply(places, symmetry.symmetries()));
  }
}
