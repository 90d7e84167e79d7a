package dev.troupe.io.internal.table.ends;

import dev.troupe.internal.Setting;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;

/**
 * Two columns that could hold the sources and targets.
 *
 * @param reversed whether the headings say that the right column holds the sources
 */
public record EndsCandidate(ColumnPair pair, Headings.Pairing pairing, boolean reversed) {
  /**
   * Columns of integers share values by chance, so a smaller shared fraction than this is no
   * evidence.
   */
  private static final double CHANCE_SHARING = 0.05;

  static EndsCandidate of(ColumnPair pair, boolean useHeadings) {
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
    return new EndsCandidate(pair, pairing, reversed);
  }

  boolean hasPairedHeadings() {
    return pairing.isAtLeast(Headings.Pairing.PAIRED);
  }

  /** Whether the evidence is of a kind that does not arise by chance. */
  boolean hasFirmEvidence() {
    return pairing == Headings.Pairing.STANDARD
        || (hasPairedHeadings() && !pair.isSpanOfTime())
        || pair.sharesText();
  }

  public boolean hasEvidence() {
    return pairing != Headings.Pairing.NONE
        || pair.sharesText()
        || pair.sharedNameFraction() >= CHANCE_SHARING;
  }

  /** The settings that select these columns. They use numbers, which need no quoting in a shell. */
  String settings() {
    return Setting.SOURCE_COLUMN.with(String.valueOf(source().index() + 1))
        + " "
        + Setting.TARGET_COLUMN.with(String.valueOf(target().index() + 1));
  }

  public ColumnProfile source() {
    return reversed ? pair.right() : pair.left();
  }

  public ColumnProfile target() {
    return reversed ? pair.left() : pair.right();
  }
}
