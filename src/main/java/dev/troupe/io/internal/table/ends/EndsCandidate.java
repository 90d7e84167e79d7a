package dev.troupe.io.internal.table.ends;

import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import java.util.stream.Stream;

/**
 * Two columns that could hold the sources and targets, with a score that is higher the more likely
 * they do.
 *
 * <p>The score follows three rules. Standard headings outweigh all evidence from integers. Text
 * that occurs in both columns counts as much as paired headings, because text is not shared by
 * chance. Position decides only between pairs that have no other evidence.
 *
 * @param reversed whether the headings say that the right column holds the sources
 */
public record EndsCandidate(
    ColumnPair pair, Headings.Pairing pairing, boolean reversed, double score) {
  /**
   * Columns of integers share values by chance, so a smaller shared fraction than this is no
   * evidence.
   */
  private static final double CHANCE_SHARING = 0.05;

  static EndsCandidate of(ColumnPair pair, TableSample sample, boolean useHeadings) {
    String left = useHeadings ? pair.left().heading() : "";
    String right = useHeadings ? pair.right().heading() : "";
    Headings.Pairing forward = Headings.pairing(left, right);
    Headings.Pairing backward = Headings.pairing(right, left);
    Headings.Pairing pairing = forward.isAtLeast(backward) ? forward : backward;
    boolean reversed =
        !Headings.leavesDirectionOpen(left)
            && (pairing.isAtLeast(Headings.Pairing.PAIRED)
                ? pairing != forward
                : Headings.isSource(right) || Headings.isTarget(left));
    double fromHeadings =
        switch (pairing) {
          case STANDARD -> 9;
          case PAIRED -> 3;
          case SAME_STEM -> 1.5;
          case NONE ->
              Stream.of(left, right)
                      .anyMatch(heading -> Headings.isSource(heading) || Headings.isTarget(heading))
                  ? 1
                  : 0;
        };
    double fromPosition =
        (pair.right().index() == pair.left().index() + 1 ? 0.3 : 0)
            - 0.02 * Math.min(20, pair.left().index());
    return new EndsCandidate(
        pair,
        pairing,
        reversed,
        fromHeadings
            + fromData(pair)
            + fromPosition
            - penalty(pair.left(), sample)
            - penalty(pair.right(), sample));
  }

  /** Whether a column, considered alone, could hold vertex names. */
  static boolean canHoldNames(ColumnProfile column, TableSample sample) {
    boolean numeric = column.kind() == CellKind.INTEGER;
    return (numeric || column.kind() == CellKind.TEXT)
        && 4 * column.filled() >= column.cells().size()
        && !sample.isRowNames(column)
        && !(numeric && Headings.isQuantity(column.heading()));
  }

  boolean canHoldNames(TableSample sample) {
    return canHoldNames(pair.left(), sample) && canHoldNames(pair.right(), sample);
  }

  boolean hasPairedHeadings() {
    return pairing.isAtLeast(Headings.Pairing.PAIRED);
  }

  boolean sharesText() {
    return pair.sharesText();
  }

  public boolean hasEvidence() {
    return pairing != Headings.Pairing.NONE
        || sharesText()
        || pair.sharedNameFraction() >= CHANCE_SHARING;
  }

  /** The warning that these columns were chosen, though the rival's could hold the ends too. */
  String warningAboutRival(EndsCandidate rival) {
    return "the ends are taken from columns %s, but columns %s could hold them too; settle it with %s, or %s"
        .formatted(pair.labels(), rival.pair.labels(), flags(), rival.flags());
  }

  /**
   * The command-line flags that select these columns. They use column numbers, which need no
   * quoting in a shell.
   */
  String flags() {
    return "--source-column "
        + (source().index() + 1)
        + " --target-column "
        + (target().index() + 1);
  }

  public ColumnProfile source() {
    return reversed ? pair.right() : pair.left();
  }

  public ColumnProfile target() {
    return reversed ? pair.left() : pair.right();
  }

  private static double fromData(ColumnPair pair) {
    double shared =
        pair.sharesText()
            ? 3 + 2 * Math.sqrt(pair.sharedNameFraction())
            : pair.sharedNameFraction() >= CHANCE_SHARING
                ? 3 * Math.sqrt(pair.sharedNameFraction())
                : 0;
    double loopRate = pair.loops() / Math.max(1.0, pair.left().cells().size());
    return (1.5 + shared) * pair.variety() - 4 * loopRate - (pair.isOfOneKind() ? 0 : 1);
  }

  private static double penalty(ColumnProfile column, TableSample sample) {
    if (column.cells().isEmpty()) {
      return 0;
    } else if (!canHoldNames(column, sample)) {
      return 3;
    }
    boolean rowNumber =
        column.neverRepeats() && (column.isNonDecreasing() || Headings.isVertex(column.heading()));
    return rowNumber || column.isConstant() || column.looksLikeUnixTime() ? 0.7 : 0;
  }
}
