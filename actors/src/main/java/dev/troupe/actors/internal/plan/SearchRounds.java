package dev.troupe.actors.internal.plan;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.SearchSpec;
import dev.troupe.match.internal.BitsetProblem;
import dev.troupe.match.internal.Branch;
import dev.troupe.match.internal.Finds;
import dev.troupe.match.internal.Host;
import dev.troupe.match.internal.MatchChecker;
import dev.troupe.match.internal.Problem;
import dev.troupe.match.internal.Query;
import dev.troupe.match.internal.Quota;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.Explore;
import java.util.Optional;
import java.util.function.Consumer;

/** What all pattern and isomorphism jobs share: a search whose tasks split as workers fall idle. */
abstract class SearchRounds<R> extends Rounds<R> {

  final CsrGraph pattern;
  final CsrGraph target;
  final boolean induced;
  final long steps;

  SearchRounds(SearchSpec search, Agenda agenda, long steps) {
    super(agenda, search.target());
    pattern = search.pattern();
    target = search.target();
    induced = search.isInduced();
    this.steps = steps;
    agenda.progress("preparing", 0, 0);
  }

  /** The first task only opens the root, so that all workers can share its candidates. */
  final BlockId<Problem> explore(Problem problem, int matchesPerTask, Consumer<Finds> fold) {
    agenda.progress("searching", 0, 0);
    BlockId<Problem> block = agenda.publish(problem);
    BlockId<Host> host =
        problem instanceof Query ? agenda.publish(contentKey("host"), Host.of(target)) : null;
    agenda.issue(
        new Explore(
            block,
            host,
            Branch.WHOLE,
            new Quota(1, matchesPerTask),
            new Quota(steps, matchesPerTask)),
        fold);
    return block;
  }

  /** The best form of a search that visits every match, or nothing if plainly there is none. */
  final Optional<Problem> prepareExhaustive(Optional<Query> query) {
    return query.map(
        plain ->
            BitsetProblem.of(plain, Host.of(target), false)
                .<Problem>map(bitsets -> bitsets)
                .orElse(plain));
  }

  final MatchChecker checker() {
    return new MatchChecker(pattern, target, induced);
  }
}
