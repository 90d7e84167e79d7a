package dev.troupe.job.internal.match;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.match.internal.overlap.OverlapFormula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Counts a disconnected pattern by a search or by its {@link OverlapFormula}, whichever ends first.
 * The formula is far quicker where each part has many places. The search is far quicker where a
 * label is rare, where the target is so dense that most places overlap, or where a limit is low. So
 * the two take turns, with an allowance of steps that doubles each time. The search begins afresh
 * in each turn, and the formula keeps the counts that it has finished.
 */
final class DisconnectedCountPlan extends PhasedPlan<BigInteger> {
  /** About what it costs to prepare a count, for each vertex and edge of the target. */
  private static final int PREPARING_STEPS = 8;

  private final PatternSearchSpec search;
  private final OverlapFormula formula;
  private final long steps;
  private final long stepsToPrepare;
  private final List<BigInteger> partCounts = new ArrayList<>();

  DisconnectedCountPlan(
      PatternSearchSpec search, OverlapFormula formula, JobContext context, long steps) {
    super(context);
    this.search = search;
    this.formula = formula;
    this.steps = steps;
    stepsToPrepare =
        PREPARING_STEPS * (search.target().vertexCount() + search.target().edgeCount());
  }

  @Override
  protected Phase<BigInteger> phases() {
    return context
        .compute(formula::connectedPatterns)
        .then(parts -> takeTurns(parts, steps + 2 * stepsToPrepare));
  }

  private Phase<BigInteger> takeTurns(List<Graph> parts, long allowed) {
    StepAllowance ofSearch = new StepAllowance(allowed);
    return Phase.of(MatchCountPlan.within(ofSearch, search, context, steps))
        .then(
            count ->
                ofSearch.isExceeded() ? continueFormula(parts, allowed) : Phase.finished(count));
  }

  private Phase<BigInteger> continueFormula(List<Graph> parts, long allowed) {
    StepAllowance allowance = new StepAllowance(allowed);
    return Phase.repeatWhile(
            () -> !formula.isDecidedBy(partCounts) && !allowance.isExceeded(),
            () -> countMaps(parts.get(partCounts.size()), allowance))
        .then(
            () ->
                formula.isDecidedBy(partCounts)
                    ? context.compute(this::evaluate)
                    : takeTurns(parts, 2 * allowed));
  }

  private Phase<?> countMaps(Graph part, StepAllowance allowance) {
    PatternSearchSpec maps =
        new PatternSearchSpec(
            CsrGraph.of(part), search.target(), search.isInduced(), false, OptionalLong.empty());
    return Phase.of(MatchCountPlan.within(allowance, maps, context, steps))
        .onFinish(
            count -> {
              if (!allowance.isExceeded()) {
                partCounts.add(count);
              }
              allowance.spend(stepsToPrepare);
            });
  }

  private BigInteger evaluate() {
    BigInteger maps = formula.evaluate(partCounts);
    return search.limited(
        search.isUnique() ? maps.divide(MatchCountPlan.symmetryOf(search).symmetries()) : maps);
  }
}
