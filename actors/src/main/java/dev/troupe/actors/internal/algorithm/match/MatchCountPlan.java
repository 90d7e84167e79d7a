package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.internal.TwinClasses;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Counts the matches in which twins have ascending images, and multiplies by the ways to permute
 * the twins.
 */
public final class MatchCountPlan extends SearchPlan<BigInteger> {
  /** {@code permutations} is empty if their number overflows a long. */
  private record Prepared(SearchProblem problem, TwinClasses twins, OptionalLong permutations) {
    /** With more permutations than a long holds, one match reaches any limit. */
    BigInteger factor() {
      return BigInteger.valueOf(permutations.orElse(Long.MAX_VALUE));
    }
  }

  private final OptionalLong limit;
  private BigInteger ascending = BigInteger.ZERO;

  public MatchCountPlan(PatternSearchSpec search, JobContext context, long steps) {
    super(search, context, steps);
    limit = search.limit();
  }

  @Override
  protected Phase<BigInteger> phases() {
    return context
        .compute(this::prepare)
        .then(
            prepared ->
                prepared.isEmpty()
                    ? Phase.finished(BigInteger.ZERO)
                    : count(prepared.get()).then(this::multiply));
  }

  private Optional<Prepared> prepare() {
    return Vf2ppProblem.of(pattern, target, induced, false)
        .map(
            plain ->
                new Prepared(
                    forExhaustiveSearch(plain),
                    plain.twins(),
                    plain.twins().permutationCountIfSmall()));
  }

  private Phase<Prepared> count(Prepared prepared) {
    Published blocks = publish(prepared.problem());
    return search(
            blocks,
            0,
            result -> {
              ascending = ascending.add(BigInteger.valueOf(result.count()));
              if (reachesLimit(ascending.multiply(prepared.factor()))) {
                context.stopTasks();
              }
            })
        .onFinish(unused -> release(blocks))
        .map(unused -> prepared);
  }

  private Phase<BigInteger> multiply(Prepared prepared) {
    BigInteger total = ascending.multiply(prepared.factor());
    if (reachesLimit(total)) {
      return Phase.finished(BigInteger.valueOf(limit.orElseThrow()));
    }
    return prepared.permutations().isPresent() || total.signum() == 0
        ? Phase.finished(total)
        : context.compute(() -> prepared.twins().permutationCount().multiply(ascending));
  }

  private boolean reachesLimit(BigInteger total) {
    return limit.isPresent() && total.compareTo(BigInteger.valueOf(limit.getAsLong())) >= 0;
  }
}
