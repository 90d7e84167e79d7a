package dev.troupe.actors.internal.plan;

import dev.troupe.job.internal.SearchSpec;
import dev.troupe.match.internal.Problem;
import dev.troupe.match.internal.Query;
import dev.troupe.match.internal.Twins;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;

/** Counts the matches in which twins ascend, and multiplies by the ways to swap those. */
final class CountPlan extends SearchRounds<BigInteger> {
  /** {@code fewArrangements} is empty if the ways to swap the twins overflow a long. */
  private record Prepared(Problem problem, Twins twins, OptionalLong fewArrangements) {}

  private final OptionalLong limit;
  private BigInteger ascending = BigInteger.ZERO;

  CountPlan(SearchSpec search, Agenda agenda, long steps) {
    super(search, agenda, steps);
    limit = search.limit();
  }

  @Override
  void begin() {
    compute(
        this::prepare,
        prepared -> prepared.ifPresentOrElse(this::count, () -> finish(BigInteger.ZERO)));
  }

  private Optional<Prepared> prepare() {
    return Query.of(pattern, target, induced, false)
        .map(
            query ->
                new Prepared(
                    prepareExhaustive(query), query.twins(), query.twins().fewArrangements()));
  }

  private void count(Prepared prepared) {
    Published search = publish(prepared.problem());
    Twins twins = prepared.twins();
    boolean few = prepared.fewArrangements().isPresent();
    // With more arrangements than a long holds, one match reaches any limit.
    BigInteger factor = BigInteger.valueOf(prepared.fewArrangements().orElse(Long.MAX_VALUE));
    explore(
        search,
        0,
        finds -> {
          ascending = ascending.add(BigInteger.valueOf(finds.count()));
          if (reachesLimit(ascending.multiply(factor))) {
            agenda.abandon();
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
            compute(() -> twins.arrangements().multiply(ascending), this::finish);
          }
        });
  }

  private boolean reachesLimit(BigInteger total) {
    return limit.isPresent() && total.compareTo(BigInteger.valueOf(limit.getAsLong())) >= 0;
  }
}
