package dev.troupe.actors.internal.plan;

import dev.troupe.job.internal.SearchSpec;
import dev.troupe.match.internal.Problem;
import dev.troupe.match.internal.Query;
import java.math.BigInteger;
import java.util.Optional;

/** Counts the matches in which twins ascend, and multiplies by the ways to swap those. */
final class CountPlan extends SearchRounds<BigInteger> {
  private record Prepared(Optional<Problem> problem, BigInteger arrangements) {}

  private final Optional<BigInteger> limit;
  private BigInteger total = BigInteger.ZERO;

  CountPlan(SearchSpec search, Agenda agenda, long steps) {
    super(search, agenda, steps);
    limit = search.limit().stream().mapToObj(BigInteger::valueOf).findAny();
  }

  @Override
  void begin() {
    compute(
        () -> {
          Optional<Query> query = Query.of(pattern, target, induced, false);
          return new Prepared(
              prepareExhaustive(query),
              query.map(plain -> plain.twins().arrangements()).orElse(BigInteger.ONE));
        },
        prepared -> {
          prepared
              .problem()
              .ifPresent(
                  problem ->
                      explore(
                          problem,
                          0,
                          finds ->
                              add(
                                  prepared
                                      .arrangements()
                                      .multiply(BigInteger.valueOf(finds.count())))));
          then(() -> finish(total));
        });
  }

  private void add(BigInteger matches) {
    total = total.add(matches);
    if (limit.isPresent() && total.compareTo(limit.get()) >= 0) {
      total = limit.get();
      agenda.abandon();
    }
  }
}
