package dev.troupe.io.internal.table.column;

import dev.troupe.internal.MessageText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Statistics on the sampled cells of one column, such as their kind, their range and whether they
 * repeat.
 */
public final class ColumnProfile {
  /** With fewer rows than this, values too often increase by mere chance. */
  private static final int ROWS_FOR_A_TREND = 4;

  private static final double MOST = 0.9;
  private static final double UNIX_TIME_FROM = 3e8;

  private final int index;
  private final String heading;
  private final List<String> cells = new ArrayList<>();
  private final Set<String> distinct = new HashSet<>();
  private final Map<CellKind, Integer> counts = new EnumMap<>(CellKind.class);
  private int runs;
  private boolean rises = true;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** The heading is empty if there is none. */
  public ColumnProfile(int index, String heading, List<List<String>> rows) {
    this.index = index;
    this.heading = heading;
    for (List<String> row : rows) {
      add(index < row.size() ? row.get(index) : "");
    }
  }

  private void add(String typed) {
    CellKind kind = typed.equals("-") ? CellKind.MISSING : CellKind.of(typed);
    counts.merge(kind, 1, Integer::sum);
    if (kind == CellKind.MISSING) {
      cells.add("");
      return;
    }
    int point = kind == CellKind.INTEGER ? typed.indexOf('.') : -1;
    String cell = point < 0 ? typed : typed.substring(0, point);
    runs += cells.isEmpty() || !cells.get(cells.size() - 1).equals(cell) ? 1 : 0;
    cells.add(cell);
    distinct.add(cell);
    if (kind == CellKind.INTEGER) {
      double value = Double.parseDouble(cell);
      rises &= value >= greatest;
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }

  public int index() {
    return index;
  }

  public String heading() {
    return heading;
  }

  /** The cell of each row, normalised: a missing value is empty, and 2.0 becomes 2. */
  public List<String> cells() {
    return cells;
  }

  public Set<String> distinct() {
    return distinct;
  }

  public int filled() {
    return cells.size() - count(CellKind.MISSING);
  }

  public int count(CellKind kind) {
    return counts.getOrDefault(kind, 0);
  }

  /** The kind of most cells that are not missing. A mixture is text. */
  public CellKind kind() {
    double most = MOST * filled();
    if (filled() == 0) {
      return CellKind.MISSING;
    } else if (count(CellKind.INTEGER) >= most && count(CellKind.DECIMAL) == 0) {
      return CellKind.INTEGER;
    } else if (count(CellKind.INTEGER) + count(CellKind.DECIMAL) >= most) {
      return CellKind.DECIMAL;
    }
    return count(CellKind.TIME) >= most ? CellKind.TIME : CellKind.TEXT;
  }

  public boolean neverRepeats() {
    return distinct.size() == filled();
  }

  public boolean isConstant() {
    return distinct.size() == 1 && filled() > 2;
  }

  /**
   * Whether values repeat and equal ones are adjacent, as with the sources of a sorted edge list.
   */
  public boolean isGrouped() {
    return runs == distinct.size() && !neverRepeats();
  }

  /** Whether the cells are integers that never decrease, like row numbers or timestamps. */
  public boolean isNonDecreasing() {
    return kind() == CellKind.INTEGER
        && rises
        && distinct.size() > 1
        && filled() >= ROWS_FOR_A_TREND;
  }

  /** Whether these are integers of the size of a time in seconds since 1970, and close together. */
  public boolean looksLikeUnixTime() {
    return kind() == CellKind.INTEGER && least > UNIX_TIME_FROM && greatest < 3 * least;
  }

  boolean looksLikeYears() {
    return kind() == CellKind.INTEGER && least >= 1800 && greatest <= 2100;
  }

  /** The least integer. */
  double least() {
    return least;
  }

  /** The greatest integer. */
  public double greatest() {
    return greatest;
  }

  /** The column as a message names it: its heading in quotes, or else its number from 1. */
  public String label() {
    return heading.isEmpty() ? Integer.toString(index + 1) : MessageText.quote(heading);
  }
}
