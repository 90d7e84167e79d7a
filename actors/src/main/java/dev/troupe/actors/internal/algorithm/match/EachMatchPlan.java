package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.Mapping;
import dev.troupe.match.internal.MatchVerifier;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Streams the matches. A task lists a bounded number, so the memory does not grow with them. */
public final class EachMatchPlan extends SearchPlan<Long> {
  private record Prepared(SearchProblem problem, MatchVerifier checker) {}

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
  public void begin() {
    int perTask = (int) Math.min(limit, 1 + IMAGES_PER_TASK / (1 + pattern.vertexCount()));
    compute(
        () ->
            Vf2ppProblem.of(pattern, target, induced, true)
                .map(query -> new Prepared(prepareExhaustive(query), checker())),
        prepared -> {
          prepared.ifPresent(search -> list(search.problem(), search.checker(), perTask));
          then(() -> finish(total));
        });
  }

  private void list(SearchProblem problem, MatchVerifier checker, int perTask) {
    explore(publish(problem), perTask, finds -> pass(finds, checker));
  }

  private void pass(BranchResult finds, MatchVerifier checker) {
    int count = (int) Math.min(finds.count(), limit - total);
    int size = pattern.vertexCount();
    total += count;
    if (count > 0) {
      context.deliver(
          IntStream.range(0, count)
              .mapToObj(
                  i -> checker.check(Arrays.copyOfRange(finds.images(), i * size, (i + 1) * size))),
          sink);
    }
    if (total == limit) {
      context.stopTasks();
    }
  }
}
