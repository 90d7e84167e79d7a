package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.Comparison;
import dev.troupe.match.internal.iso.IsoProblem;
import dev.troupe.match.internal.iso.IsoReduction;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;

/** Reduces two graphs as far as it can without a choice, and searches the rest for one match. */
public final class IsomorphismPlan extends SearchPlan<Comparison> {
  public IsomorphismPlan(PatternSearchSpec search, JobContext context, long steps) {
    super(search, context, steps);
  }

  @Override
  protected Phase<Comparison> phases() {
    return context
        .compute(() -> IsoReduction.of(pattern, target))
        .then(
            reduction ->
                reduction instanceof IsoReduction.Reduced reduced
                    ? findMapping(reduced.problem())
                        .then(images -> conclude(images, reduced.expand()))
                    : Phase.finished(
                        new Comparison.Different(((IsoReduction.Refuted) reduction).reason())));
  }

  private Phase<Optional<int[]>> findMapping(IsoProblem problem) {
    Published blocks = publish(problem);
    AtomicReference<int[]> images = new AtomicReference<>();
    return search(
            blocks,
            1,
            result -> {
              if (result.count() > 0) {
                images.set(result.images());
                context.stopTasks();
              }
            })
        .onFinish(unused -> release(blocks))
        .map(unused -> Optional.ofNullable(images.get()));
  }

  private Phase<Comparison> conclude(Optional<int[]> images, UnaryOperator<int[]> expand) {
    return images.isEmpty()
        ? Phase.finished(new Comparison.Different("a complete search found no mapping"))
        : context.compute(
            () -> new Comparison.Isomorphic(verifier().check(expand.apply(images.get()))));
  }
}
