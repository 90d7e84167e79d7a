package dev.troupe.io.internal.table.column;

import dev.troupe.io.internal.text.NumberParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Statistics on two columns that show whether they hold the sources and targets of edges. */
public final class ColumnPair {
  private static final double NEARLY_ALWAYS = 0.9;
  private static final int FEW_NAMES = 20;

  private final ColumnProfile left;
  private final ColumnProfile right;
  private final Set<String> names;
  private final double sharedNameFraction;
  private final double variety;
  private final int loops;
  private final int shared;
  private final int smallerSide;

  public ColumnPair(ColumnProfile left, ColumnProfile right) {
    this.left = left;
    this.right = right;
    Set<String> inLeft = new HashSet<>();
    Set<String> inRight = new HashSet<>();
    Set<String> edges = new HashSet<>();
    int equal = 0;
    for (int row = 0; row < left.cells().size(); row++) {
      String a = left.cells().get(row);
      String b = right.cells().get(row);
      if (a.equals(b)) {
        equal += a.isEmpty() ? 0 : 1;
      } else {
        inLeft.add(a);
        inRight.add(b);
        edges.add(a + '\n' + b);
      }
    }
    inLeft.remove("");
    inRight.remove("");
    names = new HashSet<>(inLeft);
    names.addAll(inRight);
    loops = equal;
    shared = inLeft.size() + inRight.size() - names.size();
    smallerSide = Math.min(inLeft.size(), inRight.size());
    sharedNameFraction = shared / Math.max(1.0, names.size());
    variety = Math.log1p(edges.size()) / Math.log1p(Math.max(1, left.cells().size()));
  }

  public ColumnProfile left() {
    return left;
  }

  public ColumnProfile right() {
    return right;
  }

  public Stream<ColumnProfile> columns() {
    return Stream.of(left, right);
  }

  /** The fraction of the names that occur in both columns, self-loops aside: Jaccard's index. */
  public double sharedNameFraction() {
    return sharedNameFraction;
  }

  /**
   * How varied the rows are: 1 if every row has a different pair of cells, and near 0 if a few
   * pairs keep repeating, as with categories.
   */
  public double variety() {
    return variety;
  }

  /**
   * The number of rows whose two cells are equal. They would be self-loops, which are rare in an
   * edge list.
   */
  public int loops() {
    return loops;
  }

  /** Whether at most one row in twenty has two equal cells. */
  public boolean hasFewLoops() {
    return 20 * loops <= left.cells().size();
  }

  /** Whether both columns hold integers, and no row has the greater one on the left. */
  public boolean isAscending() {
    return bothAre(CellKind.INTEGER) && isNeverAbove(left, right);
  }

  /** Whether both columns hold integers, and the same one is never the greater. */
  public boolean isOrdered() {
    return isAscending() || (bothAre(CellKind.INTEGER) && isNeverAbove(right, left));
  }

  private static boolean isNeverAbove(ColumnProfile one, ColumnProfile other) {
    return IntStream.range(0, one.cells().size())
        .noneMatch(
            row ->
                NumberParser.parse(one.cells().get(row))
                    > NumberParser.parse(other.cells().get(row)));
  }

  /**
   * Whether the columns look like a start and an end time: both hold dates, or they hold years or
   * Unix times and the left is never the later.
   */
  public boolean isSpanOfTime() {
    return bothAre(CellKind.TIME)
        || (columns().allMatch(column -> column.looksLikeYears() || column.looksLikeUnixTime())
            && isAscending());
  }

  public boolean rangesOverlap() {
    return left.least() <= right.greatest() && right.least() <= left.greatest();
  }

  public int nameCount() {
    return names.size();
  }

  /**
   * Whether the columns have enough text values in common to rule out a yes/no column or one stray
   * cell.
   */
  public boolean sharesText() {
    return bothAre(CellKind.TEXT)
        && names.size() > 2
        && shared >= (names.size() > FEW_NAMES ? 2 : 1)
        && 10 * shared >= smallerSide;
  }

  /**
   * How many rows would have two equal cells if the columns were independent. If many are expected
   * and there are none, the columns probably hold the ends of edges.
   */
  public double loopsByChance() {
    Map<String, Long> inLeft =
        left.cells().stream()
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    return right.cells().stream().mapToLong(cell -> inLeft.getOrDefault(cell, 0L)).sum()
        / Math.max(1.0, left.cells().size());
  }

  public boolean isOfOneKind() {
    return left.kind() == right.kind();
  }

  public boolean bothAre(CellKind kind) {
    return left.kind() == kind && right.kind() == kind;
  }

  public boolean includes(ColumnProfile column) {
    return left.index() == column.index() || right.index() == column.index();
  }

  /**
   * Whether the other two columns are an attribute of the vertices in these, such as their class or
   * full name. That is so if a name nearly always comes with the same value in the matching column.
   */
  public boolean determines(ColumnPair other) {
    return agreesWith(other, 3);
  }

  /**
   * Like {@link #determines}, but also true if too few names repeat to tell and the other columns
   * have about as many names or more.
   */
  public boolean isConsistentWith(ColumnPair other) {
    return agreesWith(other, other.nameCount() >= NEARLY_ALWAYS * nameCount() ? 0 : 3);
  }

  private boolean agreesWith(ColumnPair other, int leastRepeats) {
    if (includes(other.left) || includes(other.right)) {
      return false;
    }
    Map<String, String> valueOfName = new HashMap<>();
    int repeats = 0;
    int agreeing = 0;
    for (int cell = 0; cell < 2 * left.cells().size(); cell++) {
      String name = (cell % 2 == 0 ? left : right).cells().get(cell / 2);
      String value = (cell % 2 == 0 ? other.left : other.right).cells().get(cell / 2);
      String earlier =
          name.isEmpty() || value.isEmpty() ? null : valueOfName.putIfAbsent(name, value);
      repeats += earlier == null ? 0 : 1;
      agreeing += value.equals(earlier) ? 1 : 0;
    }
    return repeats >= leastRepeats && agreeing >= NEARLY_ALWAYS * repeats;
  }

  /** The two columns as a message names them. */
  public String labels() {
    return left.label() + " and " + right.label();
  }
}
