package dev.troupe.job.internal.match;

import dev.troupe.internal.BigIntegerProducts;
import dev.troupe.job.internal.motif.CensusPlan;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.iso.PatternSymmetry;
import dev.troupe.match.internal.vf2pp.MatchingOrder;
import dev.troupe.motif.internal.Census;
import java.math.BigInteger;

/**
 * Counts the places of a pattern, by the formulas for motifs where they apply, and multiplies by
 * its symmetries if maps are wanted.
 */
public final class MatchCountPlan extends PhasedPlan<BigInteger> {
  private final PatternSearchSpec search;
  private final long steps;

  public MatchCountPlan(PatternSearchSpec search, JobContext context, long steps) {
    super(context);
    this.search = search;
    this.steps = steps;
  }

  @Override
  protected Phase<BigInteger> phases() {
    if (search.pattern().equals(search.target())) {
      return context
          .compute(this::ownSymmetry)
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
    return Phase.of(new PlaceCountPlan(search, false, context, steps))
        .then(result -> multiply(result.counts().places(), result.symmetry()));
  }

  static boolean reachesLimit(PatternSearchSpec search, BigInteger places, long mapsPerPlace) {
    return search.limit().isPresent()
        && places
                .multiply(BigInteger.valueOf(mapsPerPlace))
                .compareTo(BigInteger.valueOf(search.limit().getAsLong()))
            >= 0;
  }

  private SymmetryBreaking ownSymmetry() {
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
