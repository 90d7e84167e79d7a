package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.internal.TwinClasses;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;

/** Counts the matches in which twins ascend, and multiplies by the ways to swap those. */
public final class MatchCountPlan extends SearchPlan<BigInteger> {
  /** {@code fewArrangements} is empty if the ways to swap the twins overflow a long. */
  private record Prepared(SearchProblem problem, TwinClasses twins, OptionalLong fewArrangements) {}

  private final OptionalLong limit;
  private BigInteger ascending = BigInteger.ZERO;

  public MatchCountPlan(PatternSearchSpec search, JobContext context, long steps) {
    super(search, context, steps);
    limit = search.limit();
  }

  @Override
  public void begin() {
    compute(
        this::prepare,
        prepared -> prepared.ifPresentOrElse(this::count, () -> finish(BigInteger.ZERO)));
  }

  private Optional<Prepared> prepare() {
    return Vf2ppProblem.of(pattern, target, induced, false)
        .map(
            query ->
                new Prepared(
                    prepareExhaustive(query),
                    query.twins(),
                    query.twins().permutationCountIfSmall()));
  }

  private void count(Prepared prepared) {
    Published search = publish(prepared.problem());
    TwinClasses twins = prepared.twins();
    boolean few = prepared.fewArrangements().isPresent();
    // With more arrangements than a long holds, one match reaches any limit.
    BigInteger factor = BigInteger.valueOf(prepared.fewArrangements().orElse(Long.MAX_VALUE));
    explore(
        search,
        0,
        finds -> {
          ascending = ascending.add(BigInteger.valueOf(finds.count()));
          if (reachesLimit(ascending.multiply(factor))) {
            context.stopTasks();
          }
        });
    then(
        () -> {
          retire(search);
          BigInteger total = ascending.multiply(factor);
          if (reachesLimit(total)) {
            finish(BigInteger.valueOf(limit.orElseThrow()));
          } else if (few || total.signum() == 0) {
            finish(total);
          } else {
            compute(() -> twins.permutationCount().multiply(ascending), this::finish);
          }
        });
  }

  private boolean reachesLimit(BigInteger total) {
    return limit.isPresent() && total.compareTo(BigInteger.valueOf(limit.getAsLong())) >= 0;
  }
}
