package dev.troupe.job.internal.plan;

import java.util.Optional;
import java.util.function.Supplier;

/** A plan that is written as a sequence of {@link Phase}s. */
public abstract class PhasedPlan<R> implements Plan<R> {

  protected final JobContext context;
  private Supplier<Phase<R>> rest = this::phases;

  protected PhasedPlan(JobContext context) {
    this.context = context;
  }

  /** Begins the first phase, and lists the others in order. */
  protected abstract Phase<R> phases();

  @Override
  public final Optional<R> nextRound() {
    Phase<R> phase = rest.get();
    if (phase instanceof Phase.Waiting<R> waiting) {
      rest = waiting.rest();
      return Optional.empty();
    }
    return Optional.of(((Phase.Finished<R>) phase).result());
  }
}
