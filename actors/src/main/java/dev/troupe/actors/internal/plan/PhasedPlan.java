package dev.troupe.actors.internal.plan;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A plan that is written as a sequence of {@link Phase}s. */
public abstract class PhasedPlan<R> implements Plan<R> {
  protected final JobContext context;
  private final @Nullable Supplier<String> hashGraph;
  private String fingerprint = "";
  private Supplier<Phase<R>> rest = this::hashThenRun;

  /** A plan that publishes no block for later jobs. */
  protected PhasedPlan(JobContext context) {
    this.context = context;
    hashGraph = null;
  }

  /**
   * A plan whose blocks nodes may keep for later jobs. On a cluster it begins by hashing the graph.
   *
   * @param hashGraph gives a hash of all of the graph that those blocks depend on
   */
  protected PhasedPlan(JobContext context, Supplier<String> hashGraph) {
    this.context = context;
    this.hashGraph = context.sharesMemory() ? null : hashGraph;
  }

  /** Begins the first phase, and lists the others in order. */
  protected abstract Phase<R> phases();

  /** The cache key of a block that the kind of plan, the graph and this description determine. */
  protected final String contentKey(String description) {
    return getClass().getSimpleName() + " " + description + " " + fingerprint;
  }

  @Override
  public final Optional<R> nextRound() {
    Phase<R> phase = rest.get();
    if (phase instanceof Phase.Waiting<R> waiting) {
      rest = waiting.rest();
      return Optional.empty();
    }
    return Optional.of(((Phase.Finished<R>) phase).result());
  }

  private Phase<R> hashThenRun() {
    return hashGraph == null
        ? phases()
        : context.compute(hashGraph).onFinish(hash -> fingerprint = hash).then(this::phases);
  }
}
