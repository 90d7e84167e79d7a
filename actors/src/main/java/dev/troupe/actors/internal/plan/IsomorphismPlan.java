package dev.troupe.actors.internal.plan;

import dev.troupe.job.internal.SearchSpec;
import dev.troupe.match.Comparison;
import dev.troupe.match.internal.IsoReduction;
import java.util.function.UnaryOperator;

/** Reduces two graphs as far as it can without a choice, and searches the rest for one match. */
final class IsomorphismPlan extends SearchRounds<Comparison> {
  IsomorphismPlan(SearchSpec search, Agenda agenda, long steps) {
    super(search, agenda, steps);
  }

  @Override
  void begin() {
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
            agenda.abandon();
            retire(search);
            compute(
                () -> new Comparison.Isomorphic(checker().check(expand.apply(finds.images()))),
                this::finish);
          }
        });
  }
}
