package dev.troupe.io.internal.table.ends;

import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.Doubts;
import java.util.Optional;

/**
 * Decides between the first two columns and two later ones that have paired headings or text in
 * common. The later ones may only be attributes of an edge, like the goals of a match or the years
 * of a contract. So if the first two could hold the ends, later ones do not replace them without a
 * warning, unless their headings are standard.
 */
record LaterEndsChoice(TableSample sample, Doubts doubts) {
  private static final double CLEAR_SHARING = 0.25;

  /** Scores and ratings have no more values than this. */
  private static final int FEW_VALUES = 12;

  /**
   * Returns the chosen columns, or empty if the first two are not a serious alternative to the
   * later ones.
   */
  Optional<EndsCandidate> decide(EndsCandidate first, EndsCandidate later) {
    ColumnPair firstPair = first.pair();
    ColumnPair pair = later.pair();
    if (pair.columns().anyMatch(firstPair::includes)
        || !first.canHoldNames(sample)
        || pair.determines(firstPair)) {
      return Optional.empty();
    }
    boolean standard = later.pairing() == Headings.Pairing.STANDARD;
    boolean possible = couldBeEnds(first);
    if (pair.isSpanOfTime()) {
      return Optional.of(possible && !standard ? first : chooseWithWarning(first, later));
    } else if (!possible || (standard && !pair.isAscending())) {
      return Optional.empty();
    } else if (standard
        || (later.sharesText()
            && pair.hasFewLoops()
            && 3 * pair.nameCount() > firstPair.nameCount())) {
      return Optional.of(chooseWithWarning(later, first));
    }
    boolean clear =
        !pair.bothAre(CellKind.TEXT)
            && (first.sharesText()
                || (firstPair.sharedNameFraction() > CLEAR_SHARING
                    && pair.nameCount() <= FEW_VALUES
                    && !pair.hasFewLoops()));
    return Optional.of(clear ? first : chooseWithWarning(first, later));
  }

  /**
   * Whether the first two columns could hold the ends. A sample of a long list shows few shared
   * names, so there it is enough that their integer ranges overlap.
   */
  private boolean couldBeEnds(EndsCandidate first) {
    ColumnPair pair = first.pair();
    boolean counted = pair.left().isNonDecreasing() && pair.left().neverRepeats();
    boolean sameRange =
        !sample.isWholeFile()
            && pair.bothAre(CellKind.INTEGER)
            && pair.right().index() == 1
            && !pair.left().neverRepeats()
            && pair.rangesOverlap();
    return pair.isOfOneKind()
        && pair.hasFewLoops()
        && pair.variety() > 0.5
        && (first.sharesText() || (!counted && (first.hasEvidence() || sameRange)));
  }

  private EndsCandidate chooseWithWarning(EndsCandidate chosen, EndsCandidate rival) {
    doubts.add(chosen.warningAboutRival(rival));
    return chosen;
  }
}
