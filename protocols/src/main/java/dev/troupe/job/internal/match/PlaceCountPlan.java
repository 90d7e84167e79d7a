package dev.troupe.job.internal.match;

import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.match.VertexCounts;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.count.CountingProblem;
import dev.troupe.match.internal.search.CountedPlaces;
import dev.troupe.match.internal.search.MatchCounter;
import dev.troupe.match.internal.search.SearchBudget;
import java.util.Optional;

/**
 * Counts the places of a pattern by a search that breaks its symmetries, and stops once they stand
 * for as many matches as the limit, or once it has exceeded its allowance.
 */
public final class PlaceCountPlan extends SearchPlan<PlaceCountPlan.Result> {
  /** {@code symmetry} is that of the whole pattern, or of none if there is no place. */
  public record Result(VertexCounts counts, SymmetryBreaking symmetry) {}

  private record Prepared(Searchable problem, long redundancy, SymmetryBreaking symmetry) {}

  private final PatternSearchSpec search;
  private final StepAllowance allowance;
  private final MatchCounter counter;

  public PlaceCountPlan(
      PatternSearchSpec search, boolean perVertex, JobContext context, long steps) {
    this(search, perVertex, StepAllowance.unlimited(), context, steps);
  }

  PlaceCountPlan(
      PatternSearchSpec search,
      boolean perVertex,
      StepAllowance allowance,
      JobContext context,
      long steps) {
    super(search, context, steps);
    this.search = search;
    this.allowance = allowance;
    counter = new MatchCounter(perVertex);
  }

  @Override
  protected Phase<Result> phases() {
    return context
        .compute(this::prepare)
        .then(
            prepared ->
                prepared.isEmpty()
                    ? Phase.finished(
                        new Result(
                            new CountedPlaces(counter, 1, target.vertexCount()),
                            SymmetryBreaking.none(new int[0])))
                    : count(prepared.get()));
  }

  private Optional<Prepared> prepare() {
    Optional<CountingProblem> counting =
        induced || pattern.vertexCount() > target.vertexCount()
            ? Optional.empty()
            : CountingProblem.of(pattern, target);
    return counting
        .map(
            problem ->
                new Prepared(
                    new Searchable(problem, null), problem.redundancy(), problem.symmetry()))
        .or(
            () ->
                plainProblem()
                    .map(Plain::breakingAllSymmetries)
                    .map(
                        plain ->
                            new Prepared(
                                plain.forExhaustiveSearch(), 1, plain.problem().symmetry())));
  }

  private Phase<Result> count(Prepared prepared) {
    VertexCounts counts = new CountedPlaces(counter, prepared.redundancy(), target.vertexCount());
    long mapsPerPlace = search.isUnique() ? 1 : prepared.symmetry().cappedSymmetries();
    return searchAll(
            "counting",
            prepared.problem(),
            new SearchBudget(stepsPerTask, 0, counter.isPerVertex()),
            result -> {
              counter.add(result.counted());
              allowance.spend(result.steps());
              if (allowance.isExceeded()
                  || (search.limit().isPresent()
                      && MatchCountPlan.reachesLimit(search, counts.places(), mapsPerPlace))) {
                context.stopTasks();
              }
            })
        .map(unused -> new Result(counts, prepared.symmetry()));
  }
}
