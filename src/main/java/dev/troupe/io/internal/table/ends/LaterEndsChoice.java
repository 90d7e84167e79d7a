package dev.troupe.io.internal.table.ends;

import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.Doubts;
import java.util.Optional;

/**
 * Decides between the first two columns and two later ones that have paired headings or share text.
 * Those may only describe an edge, as the goals of a match or the years of a contract do, so they
 * never silently displace first columns that could hold the ends themselves.
 */
record LaterEndsChoice(TableSample sample, Doubts doubts) {
  private static final double CLEAR_SHARING = 0.25;

  /** Scores and ratings have no more values than this. */
  private static final int FEW_VALUES = 12;

  /** The choice, or nothing if the first columns are no match for the later ones. */
  Optional<EndsCandidate> decide(EndsCandidate first, EndsCandidate later) {
    ColumnPair usual = first.pair();
    ColumnPair pair = later.pair();
    if (pair.columns().anyMatch(usual::includes)
        || !first.canHoldNames(sample)
        || pair.determines(usual)) {
      return Optional.empty();
    }
    boolean standard = later.pairing() == Headings.Pairing.STANDARD;
    boolean possible = couldBeEnds(first);
    if (pair.isSpanOfTime()) {
      return Optional.of(possible && !standard ? first : doubting(first, later));
    } else if (!possible || (standard && !pair.isAscending())) {
      return Optional.empty();
    } else if (standard
        || (later.sharesText() && pair.hasFewLoops() && 3 * pair.nameCount() > usual.nameCount())) {
      return Optional.of(doubting(later, first));
    }
    boolean clear =
        !pair.bothAre(CellKind.TEXT)
            && (first.sharesText()
                || (usual.sharing() > CLEAR_SHARING
                    && pair.nameCount() <= FEW_VALUES
                    && !pair.hasFewLoops()));
    return Optional.of(clear ? first : doubting(first, later));
  }

  /** The top of a long list shows few shared names, so there it is enough that the ranges meet. */
  private boolean couldBeEnds(EndsCandidate first) {
    ColumnPair pair = first.pair();
    boolean counted = pair.left().onlyRises() && pair.left().neverRepeats();
    boolean sameRange =
        !sample.whole()
            && pair.bothAre(CellKind.INTEGER)
            && pair.right().index() == 1
            && !pair.left().neverRepeats()
            && pair.rangesOverlap();
    return pair.isOfOneKind()
        && pair.hasFewLoops()
        && pair.variety() > 0.5
        && (first.sharesText() || (!counted && (first.hasEvidence() || sameRange)));
  }

  private EndsCandidate doubting(EndsCandidate chosen, EndsCandidate rival) {
    doubts.add(chosen.doubtBeside(rival));
    return chosen;
  }
}
