package dev.troupe.protocol.internal.task;

import static java.util.Objects.requireNonNull;

import dev.troupe.match.internal.Backtracker;
import dev.troupe.match.internal.BitsetProblem;
import dev.troupe.match.internal.Branch;
import dev.troupe.match.internal.Finds;
import dev.troupe.match.internal.Guide;
import dev.troupe.match.internal.Host;
import dev.troupe.match.internal.IsoProblem;
import dev.troupe.match.internal.Problem;
import dev.troupe.match.internal.Query;
import dev.troupe.match.internal.Quota;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches a branch until its quota is used up, and leaves the rest as one task.
 *
 * @param host the target's arcs, if the problem is a {@link Query}
 * @param next the quota of the task that it leaves
 */
public record Explore(
    BlockId<Problem> problem, @Nullable BlockId<Host> host, Branch branch, Quota quota, Quota next)
    implements Task<Finds> {
  @Override
  public List<BlockId<?>> needs() {
    return host == null ? List.of(problem) : List.of(problem, host);
  }

  @Override
  public Execution<Finds> start(Workspace workspace) {
    return Kernels.of(workspace, problem)
        .with(Backtracker.class, () -> new Backtracker(guide(workspace)), this::explore);
  }

  @Override
  public List<Task<Finds>> split() {
    return branch.split().stream()
        .<Task<Finds>>map(part -> new Explore(problem, host, part, quota, next))
        .toList();
  }

  private Execution<Finds> explore(Backtracker search) {
    if (search.hasLongSteps()) {
      return Execution.suspendable(
          () -> {
            search.begin(branch, quota);
            return outcome(search, search.run());
          });
    }
    search.begin(branch, quota);
    return slice -> search.advance(slice).map(finds -> outcome(search, finds));
  }

  private Outcome<Finds> outcome(Backtracker search, Finds finds) {
    return new Outcome<>(
        finds,
        finds.exhausted()
            ? List.of()
            : List.of(new Explore(problem, host, search.rest(), next, next)));
  }

  private Guide guide(Workspace workspace) {
    Problem prepared = workspace.block(problem);
    if (prepared instanceof Query query) {
      return query.guide(workspace.block(requireNonNull(host)));
    }
    return prepared instanceof BitsetProblem bitsets
        ? bitsets.guide()
        : ((IsoProblem) prepared).guide();
  }
}
