package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.Mapping;
import dev.troupe.match.internal.MatchVerifier;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Streams the matches. A task lists a bounded number, so the memory does not grow with them. */
public final class EachMatchPlan extends SearchPlan<Long> {
  private record Prepared(SearchProblem problem, MatchVerifier verifier) {}

  private static final int IMAGES_PER_TASK = 1 << 17;

  private final Consumer<Mapping> sink;
  private final long limit;

  private long total;

  public EachMatchPlan(
      PatternSearchSpec search, Consumer<Mapping> sink, JobContext context, long steps) {
    super(search, context, steps);
    this.sink = sink;
    limit = search.limit().orElse(Long.MAX_VALUE);
  }

  @Override
  protected Phase<Long> phases() {
    return context
        .compute(this::prepare)
        .then(prepared -> prepared.isEmpty() ? Phase.finished(0L) : list(prepared.get()));
  }

  private Optional<Prepared> prepare() {
    return Vf2ppProblem.of(pattern, target, induced, true)
        .map(plain -> new Prepared(forExhaustiveSearch(plain), verifier()));
  }

  private Phase<Long> list(Prepared prepared) {
    int perTask = (int) Math.min(limit, 1 + IMAGES_PER_TASK / (1 + pattern.vertexCount()));
    return search(
            publish(prepared.problem()), perTask, result -> deliver(result, prepared.verifier()))
        .map(unused -> total);
  }

  private void deliver(BranchResult result, MatchVerifier verifier) {
    int count = (int) Math.min(result.count(), limit - total);
    int size = pattern.vertexCount();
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
