package dev.troupe.job.internal.match;

import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.match.Mapping;
import dev.troupe.match.internal.MatchVerifier;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBudget;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Streams the matches. A task lists a bounded number, so the memory does not grow with them. */
public final class EachMatchPlan extends SearchPlan<Long> {
  private record Prepared(Searchable problem, int imagesPerMatch, MatchVerifier verifier) {}

  private static final int IMAGES_PER_TASK = 1 << 17;

  private final Consumer<Mapping> sink;
  private final boolean unique;
  private final long limit;

  private long total;

  public EachMatchPlan(
      PatternSearchSpec search, Consumer<Mapping> sink, JobContext context, long steps) {
    super(search, context, steps);
    this.sink = sink;
    unique = search.isUnique();
    limit = search.limit().orElse(Long.MAX_VALUE);
  }

  @Override
  protected Phase<Long> phases() {
    return context
        .compute(this::prepare)
        .then(prepared -> prepared.isEmpty() ? Phase.finished(0L) : list(prepared.get()));
  }

  private Optional<Prepared> prepare() {
    return plainProblem()
        .map(plain -> unique ? plain.breakingAllSymmetries() : plain)
        .map(
            plain ->
                new Prepared(
                    plain.forExhaustiveSearch(), plain.problem().pattern().size(), verifier()));
  }

  private Phase<Long> list(Prepared prepared) {
    int perTask = (int) Math.min(limit, 1 + IMAGES_PER_TASK / (1 + prepared.imagesPerMatch()));
    return searchAll(
            "searching",
            prepared.problem(),
            new SearchBudget(stepsPerTask, perTask),
            result -> deliver(result, prepared.imagesPerMatch(), prepared.verifier()))
        .map(unused -> total);
  }

  private void deliver(BranchResult result, int size, MatchVerifier verifier) {
    int count = (int) Math.min(result.count(), limit - total);

    total += count;
    if (count > 0) {
      context.deliver(
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      verifier.check(
                          Arrays.copyOfRange(result.images(), i * size, (i + 1) * size))),
          sink);
    }
    if (total == limit) {
      context.stopTasks();
    }
  }
}
