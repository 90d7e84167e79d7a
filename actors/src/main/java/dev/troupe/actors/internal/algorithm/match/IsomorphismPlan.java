package dev.troupe.actors.internal.algorithm.match;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.job.internal.PatternSearchSpec;
import dev.troupe.match.Comparison;
import dev.troupe.match.internal.iso.IsoReduction;
import java.util.function.UnaryOperator;

/** Reduces two graphs as far as it can without a choice, and searches the rest for one match. */
public final class IsomorphismPlan extends SearchPlan<Comparison> {
  public IsomorphismPlan(PatternSearchSpec search, JobContext context, long steps) {
    super(search, context, steps);
  }

  @Override
  public void begin() {
    compute(
        () -> IsoReduction.of(pattern, target),
        reduction -> {
          if (reduction instanceof IsoReduction.Reduced reduced) {
            search(reduced);
          } else {
            finish(new Comparison.Different(((IsoReduction.Refuted) reduction).reason()));
          }
        });
  }

  private void search(IsoReduction.Reduced reduced) {
    then(() -> finish(new Comparison.Different("a complete search found no mapping")));
    Published search = publish(reduced.problem());
    UnaryOperator<int[]> expand = reduced.expand();
    explore(
        search,
        1,
        finds -> {
          if (finds.count() > 0) {
            context.stopTasks();
            retire(search);
            compute(
                () -> new Comparison.Isomorphic(checker().check(expand.apply(finds.images()))),
                this::finish);
          }
        });
  }
}
