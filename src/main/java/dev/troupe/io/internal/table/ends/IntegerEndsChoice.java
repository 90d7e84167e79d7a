package dev.troupe.io.internal.table.ends;

import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.DeferredDoubt;
import dev.troupe.io.internal.table.doubt.Doubts;
import java.util.List;
import java.util.Optional;

/**
 * Decides whether the first two columns or later ones hold the ends, when the only evidence comes
 * from integers. Weights and times share values with vertex numbers by chance. So later columns are
 * chosen only if one of the first two is clearly something else, such as a row number or a time.
 * Any other evidence for them only causes a warning.
 */
record IntegerEndsChoice(TableSample sample, Doubts doubts) {
  /** If chance predicts this many self-loops, only 2 tables in 100 have none by luck. */
  private static final double LOOPS_BY_CHANCE = 4;

  private static final double CLEAR_SHARING = 0.25;

  private static final int FEW_ROWS = 8;
  private static final int ENOUGH_ROWS = 30;

  /**
   * Chooses the ends. {@code ranked} is sorted by score, and {@code likeliest} is the best
   * candidate that has any evidence.
   */
  EndsCandidate decide(EndsCandidate first, EndsCandidate likeliest, List<EndsCandidate> ranked) {
    List<EndsCandidate> rivals =
        ranked.stream()
            .filter(other -> !other.equals(first) && other.canHoldNames(sample))
            .toList();
    Optional<EndsCandidate> withoutLoops =
        avoidsLoops(first)
            ? Optional.empty()
            : rivals.stream().filter(IntegerEndsChoice::avoidsLoops).findFirst();
    EndsCandidate best = withoutLoops.orElse(likeliest);
    ColumnPair firstPair = first.pair();

    ColumnPair later = best.pair();
    boolean farBetter = later.sharedNameFraction() > 2 * firstPair.sharedNameFraction();
    boolean displaced =
        farBetter
            && later.bothAre(CellKind.INTEGER)
            && firstPair.columns().anyMatch(column -> isNoEnd(column, firstPair, later));
    if (displaced && (isCertain(later, firstPair) || firstPair.sharedNameFraction() == 0)) {
      if (!isCertain(later, firstPair)
          || rivals.stream()
              .anyMatch(
                  other ->
                      !other.equals(best)
                          && other.pair().sharedNameFraction() > later.sharedNameFraction() / 2)) {
        doubts.add(best.warningAboutRival(first));
      }
      return best;
    }
    Optional<EndsCandidate> suspect =
        displaced
            ? Optional.of(best)
            : withoutLoops.or(
                () ->
                    rivals.stream()
                        .filter(rival -> isPlausibleAlternative(rival.pair(), firstPair))
                        .findFirst());
    if (suspect.isPresent()) {
      doubts.add(first.warningAboutRival(suspect.get()));
    } else if (!best.equals(first) && isTopOfSortedList(firstPair)) {
      doubts.add(
          new DeferredDoubt.FewSharedNames(
              later.sharedNameFraction() / 3, first.warningAboutRival(best)));
    } else if (!best.equals(first)
        && (sample.hasHeader() || (farBetter && sample.rows().size() >= FEW_ROWS))) {
      doubts.add(first.warningAboutRival(best));
    }
    return first;
  }

  private boolean isCertain(ColumnPair later, ColumnPair firstPair) {
    return later.loops() == 0
        && sample.rows().size() >= ENOUGH_ROWS
        && later.sharedNameFraction() > Math.max(CLEAR_SHARING, 5 * firstPair.sharedNameFraction());
  }

  /**
   * Whether the sample is the start of a sorted edge list. That has few different sources, so only
   * the whole file can show whether the columns share names.
   */
  private boolean isTopOfSortedList(ColumnPair pair) {
    return !sample.isWholeFile() && pair.columns().anyMatch(ColumnProfile::isGrouped);
  }

  /**
   * Whether the rival columns look like the ends, while the first two have self-loops, few values
   * or what may be row numbers. This only justifies a warning, because the children in a tree count
   * up like row numbers too.
   */
  private boolean isPlausibleAlternative(ColumnPair rival, ColumnPair firstPair) {
    boolean rowNumber =
        !firstPair.left().isGrouped()
            && firstPair
                .columns()
                .anyMatch(
                    column ->
                        !rival.includes(column)
                            && column.isNonDecreasing()
                            && column.neverRepeats());
    boolean categories =
        sample.rows().size() >= FEW_ROWS
            && (firstPair.loops() > 1
                || (firstPair.variety() < 0.9 && rival.nameCount() > 3 * firstPair.nameCount()));
    boolean sorted =
        isTopOfSortedList(rival)
            && rival.bothAre(CellKind.INTEGER)
            && rival.variety() > 0.99
            && rival.columns().noneMatch(ColumnProfile::looksLikeUnixTime);
    return rival.loops() == 0
        && (rival.sharedNameFraction() > CLEAR_SHARING
            ? rowNumber || categories
            : rowNumber && sorted);
  }

  /** Whether no row has two equal cells, though chance would give several. */
  private static boolean avoidsLoops(EndsCandidate candidate) {
    return candidate.hasEvidence()
        && candidate.pair().loops() == 0
        && candidate.pair().loopsByChance() >= LOOPS_BY_CHANCE;
  }

  /** Whether one of the first two columns is an id, a time or a category beside two later ends. */
  private static boolean isNoEnd(ColumnProfile column, ColumnPair firstPair, ColumnPair later) {
    if (later.includes(column)) {
      return false;
    } else if (column.kind() != CellKind.INTEGER) {
      // In "user, film, rating" the middle column is an end, and has many values. A column between
      // two ends holds the kind of relation, and has few.
      boolean isMiddleEnd =
          column.index() > later.left().index()
              && column.distinct().size() > later.right().distinct().size();
      return !isMiddleEnd
          && (column.neverRepeats() || column.isConstant() || !firstPair.isOfOneKind());
    }
    return (column.isNonDecreasing() || column.neverRepeats() || column.looksLikeUnixTime())
        && later.columns().allMatch(end -> column.greatest() > end.greatest());
  }
}
