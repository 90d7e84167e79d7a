package dev.troupe.actors.internal.plan;

import dev.troupe.job.internal.SearchSpec;
import dev.troupe.match.Mapping;
import dev.troupe.match.internal.Finds;
import dev.troupe.match.internal.MatchChecker;
import dev.troupe.match.internal.Problem;
import dev.troupe.match.internal.Query;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Streams the matches. A task lists a bounded number, so the memory does not grow with them. */
final class EachMatchPlan extends SearchRounds<Long> {
  private record Prepared(Problem problem, MatchChecker checker) {}

  private static final int IMAGES_PER_TASK = 1 << 17;

  private final Consumer<Mapping> sink;
  private final long limit;

  private long total;

  EachMatchPlan(SearchSpec search, Consumer<Mapping> sink, Agenda agenda, long steps) {
    super(search, agenda, steps);
    this.sink = sink;
    limit = search.limit().orElse(Long.MAX_VALUE);
  }

  @Override
  void begin() {
    int perTask = (int) Math.min(limit, 1 + IMAGES_PER_TASK / (1 + pattern.vertexCount()));
    compute(
        () ->
            Query.of(pattern, target, induced, true)
                .map(query -> new Prepared(prepareExhaustive(query), checker())),
        prepared -> {
          prepared.ifPresent(search -> list(search.problem(), search.checker(), perTask));
          then(() -> finish(total));
        });
  }

  private void list(Problem problem, MatchChecker checker, int perTask) {
    explore(publish(problem), perTask, finds -> pass(finds, checker));
  }

  private void pass(Finds finds, MatchChecker checker) {
    int count = (int) Math.min(finds.count(), limit - total);
    int size = pattern.vertexCount();
    total += count;
    if (count > 0) {
      agenda.deliver(
          IntStream.range(0, count)
              .mapToObj(
                  i -> checker.check(Arrays.copyOfRange(finds.images(), i * size, (i + 1) * size))),
          sink);
    }
    if (total == limit) {
      agenda.abandon();
    }
  }
}
