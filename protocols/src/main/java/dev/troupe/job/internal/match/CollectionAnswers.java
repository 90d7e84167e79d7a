package dev.troupe.job.internal.match;

import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import dev.troupe.match.internal.MatchVerifier;
import dev.troupe.match.internal.search.CountedPlaces;
import dev.troupe.match.internal.search.MatchCounter;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.vf2pp.TargetMatches;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one kind of {@link CollectionSearchSpec.Question} is answered for a target: from what a short
 * search has listed or counted, or by a search of its own.
 */
sealed interface CollectionAnswers {
  static CollectionAnswers of(CollectionSearchSpec.Question question) {
    if (question instanceof CollectionSearchSpec.First first) {
      return new First(first.sink());
    }
    if (question instanceof CollectionSearchSpec.Each each) {
      return new Each(each.search(), each.sink());
    }
    if (question instanceof CollectionSearchSpec.Count count) {
      return new Count(count.search(), count.sink());
    }
    return new PerVertex(((CollectionSearchSpec.PerVertex) question).sink());
  }

  /** Whether a short search is to find one map for each place, and not every map. */
  default boolean findsPlaces() {
    return true;
  }

  /** The matches after which a short search may end. */
  default long wanted() {
    return Long.MAX_VALUE;
  }

  /** What a short search of so many steps is to find. By default it lists up to so many matches. */
  default SearchBudget budget(long steps, int mostListed) {
    return new SearchBudget(steps, mostListed);
  }

  /** The calls of the sink for a target that has some match. The job may end between any two. */
  Stream<Runnable> fromShortSearch(
      int target, PatternSearchSpec search, TargetMatches found, BigInteger symmetries);

  /** The listed matches, each of which is checked against the two graphs. */
  private static Stream<Mapping> listed(PatternSearchSpec search, TargetMatches found) {
    MatchVerifier verifier =
        new MatchVerifier(search.pattern(), search.target(), search.isInduced());
    int size = found.images().length / (int) found.count();
    return IntStream.range(0, (int) found.count())
        .mapToObj(
            i -> verifier.check(Arrays.copyOfRange(found.images(), i * size, (i + 1) * size)));
  }

  /** Searches one target, delivers the answer, and says whether there is a match. */
  Phase<Boolean> bySearch(int target, PatternSearchSpec search, JobContext context, long steps);

  private static <T> boolean deliver(
      Optional<T> answer, int target, ObjIntConsumer<T> sink, JobContext context) {
    context.deliver(answer.stream(), value -> sink.accept(value, target));
    return answer.isPresent();
  }

  record First(ObjIntConsumer<Mapping> sink) implements CollectionAnswers {
    @Override
    public long wanted() {
      return 1;
    }

    @Override
    public Stream<Runnable> fromShortSearch(
        int target, PatternSearchSpec search, TargetMatches found, BigInteger symmetries) {
      return listed(search, found).map(match -> () -> sink.accept(match, target));
    }

    @Override
    public Phase<Boolean> bySearch(
        int target, PatternSearchSpec search, JobContext context, long steps) {
      return Phase.of(FirstMatchPlan.of(search, context, steps))
          .map(match -> deliver(match, target, sink, context));
    }
  }

  record Each(CollectionSearchSpec all, ObjIntConsumer<Mapping> sink) implements CollectionAnswers {
    @Override
    public boolean findsPlaces() {
      return all.isUnique();
    }

    @Override
    public long wanted() {
      return all.limit().orElse(Long.MAX_VALUE);
    }

    @Override
    public Stream<Runnable> fromShortSearch(
        int target, PatternSearchSpec search, TargetMatches found, BigInteger symmetries) {
      return listed(search, found).map(match -> () -> sink.accept(match, target));
    }

    @Override
    public Phase<Boolean> bySearch(
        int target, PatternSearchSpec search, JobContext context, long steps) {
      return Phase.of(
              new EachMatchPlan(search, match -> sink.accept(match, target), context, steps))
          .map(count -> count > 0);
    }
  }

  record Count(CollectionSearchSpec all, ObjIntConsumer<BigInteger> sink)
      implements CollectionAnswers {
    @Override
    public SearchBudget budget(long steps, int mostListed) {
      return new SearchBudget(steps, 0);
    }

    @Override
    public long wanted() {
      return all.limit().orElse(Long.MAX_VALUE);
    }

    @Override
    public Stream<Runnable> fromShortSearch(
        int target, PatternSearchSpec search, TargetMatches found, BigInteger symmetries) {
      BigInteger count =
          BigInteger.valueOf(found.count()).multiply(all.isUnique() ? BigInteger.ONE : symmetries);
      return Stream.of(() -> sink.accept(search.limited(count), target));
    }

    @Override
    public Phase<Boolean> bySearch(
        int target, PatternSearchSpec search, JobContext context, long steps) {
      return Phase.of(new MatchCountPlan(search, context, steps))
          .map(
              count ->
                  deliver(
                      Optional.of(count).filter(some -> some.signum() > 0), target, sink, context));
    }
  }

  record PerVertex(ObjIntConsumer<VertexCounts> sink) implements CollectionAnswers {
    @Override
    public SearchBudget budget(long steps, int mostListed) {
      return new SearchBudget(steps, 0, true);
    }

    @Override
    public Stream<Runnable> fromShortSearch(
        int target, PatternSearchSpec search, TargetMatches found, BigInteger symmetries) {
      MatchCounter counter = new MatchCounter(true);
      counter.add(found.count());
      for (int v = 0; v < found.perVertex().length; v++) {
        counter.addAt(v, found.perVertex()[v]);
      }
      VertexCounts counts = new CountedPlaces(counter, 1, search.target().vertexCount());
      return Stream.of(() -> sink.accept(counts, target));
    }

    @Override
    public Phase<Boolean> bySearch(
        int target, PatternSearchSpec search, JobContext context, long steps) {
      return Phase.of(new PlaceCountPlan(search, true, context, steps))
          .map(
              result ->
                  deliver(
                      Optional.of(result.counts()).filter(counts -> counts.places().signum() > 0),
                      target,
                      sink,
                      context));
    }
  }
}
