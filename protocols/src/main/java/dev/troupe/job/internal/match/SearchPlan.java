package dev.troupe.job.internal.match;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.MatchVerifier;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.iso.PatternSymmetry;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What all pattern and isomorphism jobs share. The coordinator hands the root's candidates to the
 * workers, and splits their branches further whenever one is idle.
 */
abstract class SearchPlan<R> extends PhasedPlan<R> {
  /** A search, with the target's arcs if it is a {@link Vf2ppProblem}. */
  record Searchable(SearchProblem problem, @Nullable BidirectionalGraph targetArcs) {}

  /** The blocks of a {@link Searchable}. */
  record Published(
      BlockId<SearchProblem> problem, @Nullable BlockId<BidirectionalGraph> targetArcs) {}

  /** A problem for plain VF2++, from which the others are made. */
  record Plain(Vf2ppProblem problem, BidirectionalGraph targetArcs) {
    Plain breakingTwins() {
      return new Plain(problem.breakingTwins(), targetArcs);
    }

    Plain breakingAllSymmetries() {
      return new Plain(
          problem.breaking(PatternSymmetry.of(problem.pattern(), problem.order().vertices())),
          targetArcs);
    }

    Searchable asItIs() {
      return new Searchable(problem, targetArcs);
    }

    Optional<Searchable> withDomains(boolean firstMatch) {
      return ForwardCheckingProblem.of(problem, targetArcs, firstMatch)
          .map(other -> new Searchable(other, null));
    }

    /** The quickest form of a search that visits every match. */
    Searchable forExhaustiveSearch() {
      return withDomains(false).orElse(asItIs());
    }
  }

  private static final long WHOLE_TREE = 1_000_000;

  final CsrGraph pattern;
  final CsrGraph target;
  final boolean induced;

  /** The steps after which a task hands back the rest of its branch. */
  final long stepsPerTask;

  private double searchedShare;

  SearchPlan(PatternSearchSpec search, JobContext context, long stepsPerTask) {
    super(context);
    pattern = search.pattern();
    target = search.target();
    induced = search.isInduced();
    this.stepsPerTask = stepsPerTask;
    context.progress("preparing", 0, 0);
  }

  /**
   * Prepares the VF2++ search, or returns empty if a quick check shows that there is no match. This
   * can be slow, so call it from a task.
   */
  final Optional<Plain> plainProblem() {
    if (pattern.vertexCount() > target.vertexCount() || pattern.edgeCount() > target.edgeCount()) {
      return Optional.empty();
    }
    ColouredGraph coloured = ColouredGraph.of(target, pattern);
    return Vf2ppProblem.of(ColouredGraph.of(pattern, pattern), coloured, induced)
        .map(problem -> new Plain(problem, coloured.edges()));
  }

  /** Nodes keep the target's arcs for later jobs. */
  final Published publish(Searchable search) {
    BidirectionalGraph arcs = search.targetArcs();
    return new Published(
        context.publish(search.problem()), arcs == null ? null : context.publishGraph(arcs));
  }

  final void release(Published search) {
    context.release(search.problem());
    if (search.targetArcs() != null) {
      context.release(search.targetArcs());
    }
  }

  /** Searches the whole tree for one match, or until {@code onResult} stops the tasks. */
  final Phase<?> searchForOne(Published search, Consumer<BranchResult> onResult) {
    context.progress("searching", 0, 0);
    return search(search, new SearchBudget(stepsPerTask, 1), onResult);
  }

  /**
   * Searches the whole tree for all matches, and reports the searched share of the tree as
   * progress. The problem's published blocks are released when the phase ends.
   */
  final Phase<?> searchAll(
      String phase, Searchable problem, SearchBudget budget, Consumer<BranchResult> onResult) {
    Published blocks = publish(problem);
    context.progress(phase, 0, WHOLE_TREE);
    return search(
            blocks,
            budget,
            result -> {
              searchedShare += result.share();
              context.progress(
                  phase, (long) (WHOLE_TREE * Math.max(0, Math.min(1, searchedShare))), WHOLE_TREE);
              onResult.accept(result);
            })
        .onFinish(unused -> release(blocks));
  }

  final MatchVerifier verifier() {
    return new MatchVerifier(pattern, target, induced);
  }

  /** The first task only lists the root's candidates, so that all workers can share them. */
  private Phase<?> search(Published search, SearchBudget budget, Consumer<BranchResult> onResult) {
    context.submit(
        new SearchBranchTask(
            search.problem(), search.targetArcs(), SearchBranch.WHOLE, budget.withSteps(1), budget),
        onResult);
    return Phase.afterTasks();
  }
}
