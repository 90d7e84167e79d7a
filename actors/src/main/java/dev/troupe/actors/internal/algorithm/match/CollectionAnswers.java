package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.job.internal.CollectionSearchSpec;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import dev.troupe.match.internal.search.CountedPlaces;
import dev.troupe.match.internal.search.MatchCounter;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * How one kind of {@link CollectionSearchSpec.Question} is answered for a target: from a short list
 * of its matches, or by a search of its own.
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

  /** Whether the list is to have one map for each place, and not every map. */
  default boolean listsPlaces() {
    return true;
  }

  /** The matches after which the list may end. */
  default long wanted() {
    return Long.MAX_VALUE;
  }

  /** Calls the sink for a target that has some match. */
  void fromList(int target, PatternSearchSpec search, List<Mapping> matches, BigInteger symmetries);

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
    public void fromList(
        int target, PatternSearchSpec search, List<Mapping> matches, BigInteger symmetries) {
      sink.accept(matches.get(0), target);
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
    public boolean listsPlaces() {
      return all.isUnique();
    }

    @Override
    public long wanted() {
      return all.limit().orElse(Long.MAX_VALUE);
    }

    @Override
    public void fromList(
        int target, PatternSearchSpec search, List<Mapping> matches, BigInteger symmetries) {
      matches.forEach(match -> sink.accept(match, target));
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
    public long wanted() {
      return all.limit().orElse(Long.MAX_VALUE);
    }

    @Override
    public void fromList(
        int target, PatternSearchSpec search, List<Mapping> matches, BigInteger symmetries) {
      BigInteger count =
          BigInteger.valueOf(matches.size()).multiply(all.isUnique() ? BigInteger.ONE : symmetries);
      sink.accept(
          all.limit().isPresent() ? count.min(BigInteger.valueOf(wanted())) : count, target);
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
    public void fromList(
        int target, PatternSearchSpec search, List<Mapping> matches, BigInteger symmetries) {
      MatchCounter counter = new MatchCounter(true);
      matches.forEach(
          match ->
              counter.add(
                  BigInteger.ONE,
                  IntStream.range(0, match.size()).map(match::image).toArray(),
                  match.size()));
      sink.accept(new CountedPlaces(counter, 1, search.target().vertexCount()), target);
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
