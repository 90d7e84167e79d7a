package dev.troupe.io.internal.table.ends;

import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import java.util.List;

/**
 * Weighs the evidence that two columns of a table hold the ends of its edges. The score is the sum
 * of what their headings, their shared names, their self-loops, their own kinds and their place
 * say.
 *
 * @param all the candidates, in the order of their columns
 * @param first the first two columns that can hold names
 */
record EndsScore(TableSample sample, List<EndsCandidate> all, EndsCandidate first) {
  /**
   * What being the first two columns counts. It decides between pairs whose other evidence is
   * close.
   */
  static final double FIRST_PLACE = 3;

  /** In fewer rows than this, shared integers count only in proportion. */
  private static final double FEW_ROWS = 8;

  static EndsScore among(TableSample sample, List<EndsCandidate> all, boolean bipartite) {
    List<EndsCandidate> plausible = all.stream().filter(one -> canHoldNames(one, sample)).toList();
    if (plausible.isEmpty()) {
      return new EndsScore(
          sample,
          all,
          all.stream()
              .filter(one -> !sample.isRowNames(one.pair().left()))
              .findFirst()
              .orElse(all.get(0)));
    }
    // A constant column of a different kind is skipped, such as the e in "e 1 2".
    ColumnPair pair = plausible.get(0).pair();
    boolean skips = !bipartite && !pair.isOfOneKind() && pair.left().isConstant();
    return new EndsScore(
        sample,
        all,
        plausible.stream()
            .filter(one -> !skips || !one.pair().includes(pair.left()))
            .findFirst()
            .orElse(plausible.get(0)));
  }

  /** Whether a column, considered alone, could hold vertex names. */
  static boolean canHoldNames(ColumnProfile column, TableSample sample) {
    boolean numeric = column.kind() == CellKind.INTEGER;
    return (numeric || column.kind() == CellKind.TEXT)
        && 4 * column.filled() >= column.cells().size()
        && !sample.isRowNames(column)
        && !(numeric && Headings.isQuantity(column.heading()));
  }

  static boolean canHoldNames(EndsCandidate candidate, TableSample sample) {
    return candidate.pair().columns().allMatch(column -> canHoldNames(column, sample));
  }

  double of(EndsCandidate candidate) {
    ColumnPair pair = candidate.pair();
    return ofHeadings(candidate)
        + ofNames(pair)
        + ofLoops(pair)
        + ofPlace(candidate)
        - pair.columns().mapToDouble(column -> againstColumn(column, pair)).sum()
        - (pair.isOfOneKind() ? 0 : 1);
  }

  /**
   * Standard headings outweigh all else, unless they stand above the start and the end of a time.
   */
  private double ofHeadings(EndsCandidate candidate) {
    double score =
        switch (candidate.pairing()) {
          case STANDARD -> 11;
          case PAIRED -> 2.8;
          case SAME_STEM -> 1.5;
          case NONE ->
              candidate
                      .pair()
                      .columns()
                      .map(ColumnProfile::heading)
                      .anyMatch(heading -> Headings.isSource(heading) || Headings.isTarget(heading))
                  ? 1
                  : 0;
        };
    return candidate.pair().isSpanOfTime() && !candidate.equals(first) ? score / 4 : score;
  }

  /**
   * Text is not shared by chance, but integers are. Pairs that keep repeating are more likely
   * categories.
   */
  private double ofNames(ColumnPair pair) {
    double shared = Math.sqrt(pair.sharedNameFraction());
    double score = pair.sharesText() ? 3.5 + 2 * shared : 3 * shared * weightOfIntegers();
    return (1.5 + score) * pair.variety();
  }

  /**
   * Ends are seldom equal. So among columns that share names, it counts for a pair if chance
   * predicts equal rows and there are none, and against it if there are as many as predicted.
   */
  private double ofLoops(ColumnPair pair) {
    if (pair.loops() == 0
        && pair.sharedNameFraction() > 0
        && pair.isOrdered()
        && !pair.equals(first.pair())) {
      return ofOrder(pair);
    }
    double avoided = Math.max(-1, Math.min(7, (pair.loopsByChance() - 1) / 2 - 2 * pair.loops()));
    return (pair.loops() == 0 ? Math.max(0, avoided) : avoided)
            * Math.min(1, 2 * pair.sharedNameFraction())
        - 4.0 * pair.loops() / Math.max(1, pair.left().cells().size());
  }

  /**
   * In "t i j", i is often always below j, which no weight is by chance. But so is the start of a
   * time below its end, so this counts only right after a first column that rises like a clock.
   */
  private double ofOrder(ColumnPair pair) {
    ColumnProfile clock = first.pair().left();
    boolean isContactLog =
        clock.isNonDecreasing()
            && pair.left().index() == clock.index() + 1
            && pair.right().index() == clock.index() + 2
            && pair.columns().noneMatch(ColumnProfile::isNonDecreasing)
            && pair.sharedNameFraction() > 0.1;
    return isContactLog ? Math.min(7, sample.rows().size() / FEW_ROWS) : 0;
  }

  /** The first two columns lose their lead if one of them is something else, such as a clock. */
  private double ofPlace(EndsCandidate candidate) {
    ColumnPair pair = candidate.pair();
    boolean leads =
        candidate.equals(first)
            && pair.columns().noneMatch(column -> isSomethingElse(column, pair));
    return (leads ? FIRST_PLACE : 0)
        + (pair.right().index() == pair.left().index() + 1 ? 0.3 : 0)
        - 0.02 * Math.min(20, pair.left().index());
  }

  private double againstColumn(ColumnProfile column, ColumnPair pair) {
    if (column.cells().isEmpty()) {
      return 0;
    } else if (!canHoldNames(column, sample)) {
      return 3;
    }
    boolean countsRows =
        column.neverRepeats()
            && (column.isNonDecreasing() || Headings.isVertex(column.heading()))
            && !pair.left().isGrouped();
    if (column.looksLikeUnixTime() && pair.sharedNameFraction() == 0) {
      return 2;
    }
    return countsRows || column.isConstant() ? 0.7 : 0;
  }

  /**
   * Whether a column of the first two goes better with a third column, or is an id, a time or a
   * category beside two columns that share far more names.
   */
  private boolean isSomethingElse(ColumnProfile column, ColumnPair pair) {
    return !first.hasFirmEvidence()
        && all.stream()
            .filter(
                other ->
                    !other.pair().includes(column)
                        && other.hasEvidence()
                        && canHoldNames(other, sample))
            .anyMatch(
                other ->
                    other.hasFirmEvidence()
                        ? !couldBeEnds(pair)
                        : isBeside(column, pair, other.pair()));
  }

  /**
   * A sample of a long list shows few shared names, so there it is enough that the ranges overlap.
   */
  private boolean couldBeEnds(ColumnPair pair) {
    boolean sameRange =
        !sample.isWholeFile() && pair.bothAre(CellKind.INTEGER) && pair.rangesOverlap();
    return (first.hasEvidence() || sameRange)
        && !(pair.left().isNonDecreasing() && pair.left().neverRepeats());
  }

  private static boolean isBeside(ColumnProfile column, ColumnPair pair, ColumnPair later) {
    if (later.sharedNameFraction() <= 2 * pair.sharedNameFraction()
        || !later.bothAre(CellKind.INTEGER)) {
      return false;
    } else if (column.kind() != CellKind.INTEGER) {
      // In "user, film, rating" the middle column is an end, and has many values. A column between
      // two ends holds the kind of relation, and has few.
      boolean isMiddleEnd =
          column.index() > later.left().index()
              && column.distinct().size() > later.right().distinct().size();
      return !isMiddleEnd && (column.neverRepeats() || column.isConstant() || !pair.isOfOneKind());
    }
    // The contacts of one case after another count up like row numbers.
    boolean isChild = column.index() == pair.right().index() && pair.left().isGrouped();
    return ((!isChild && (column.isNonDecreasing() || column.neverRepeats()))
            || column.looksLikeUnixTime())
        && later.columns().allMatch(end -> column.greatest() > end.greatest());
  }

  /** How much the evidence from shared integers counts, from 0 to 1. */
  double weightOfIntegers() {
    return Math.min(1, sample.rows().size() / FEW_ROWS);
  }
}
