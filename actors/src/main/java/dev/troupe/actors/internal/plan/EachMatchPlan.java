package dev.troupe.actors.internal.plan;

import dev.troupe.job.internal.SearchSpec;
import dev.troupe.match.Mapping;
import dev.troupe.match.internal.Finds;
import dev.troupe.match.internal.MatchChecker;
import dev.troupe.match.internal.Query;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Streams the matches. A task lists a bounded number, so the memory does not grow with them. */
final class EachMatchPlan extends SearchRounds<Long> {
  private static final int IMAGES_PER_TASK = 1 << 17;

  private final Consumer<Mapping> sink;
  private final long limit;
  private final MatchChecker checker;
  private long total;

  EachMatchPlan(SearchSpec search, Consumer<Mapping> sink, Agenda agenda, long steps) {
    super(search, agenda, steps);
    this.sink = sink;
    limit = search.limit().orElse(Long.MAX_VALUE);
    checker = checker();
  }

  @Override
  void begin() {
    int perTask = (int) Math.min(limit, 1 + IMAGES_PER_TASK / (1 + pattern.vertexCount()));
    compute(
        () -> prepareExhaustive(Query.of(pattern, target, induced, true)),
        problem -> {
          problem.ifPresent(prepared -> explore(prepared, perTask, this::pass));
          then(() -> finish(total));
        });
  }

  private void pass(Finds finds) {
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
