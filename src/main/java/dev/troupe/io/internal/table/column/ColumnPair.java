package dev.troupe.io.internal.table.column;

import dev.troupe.io.internal.text.NumberParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The evidence that two columns hold the two ends of edges. */
public final class ColumnPair {
  private static final double NEARLY_ALWAYS = 0.9;
  private static final int FEW_NAMES = 20;

  private final ColumnProfile left;
  private final ColumnProfile right;
  private final Set<String> names;
  private final double sharing;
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
    sharing = shared / Math.max(1.0, names.size());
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
  public double sharing() {
    return sharing;
  }

  /** 1 if every row has another pair of cells, and near 0 if few pairs recur, as categories do. */
  public double variety() {
    return variety;
  }

  /** The rows whose two cells are equal. That is rare between the ends of edges. */
  public int loops() {
    return loops;
  }

  /** Whether at most one row in twenty has two equal cells. */
  public boolean hasFewLoops() {
    return 20 * loops <= left.cells().size();
  }

  /** Whether both columns hold integers, and no row has the greater one on the left. */
  public boolean isAscending() {
    return bothAre(CellKind.INTEGER)
        && IntStream.range(0, left.cells().size())
            .noneMatch(
                row ->
                    NumberParser.parse(left.cells().get(row))
                        > NumberParser.parse(right.cells().get(row)));
  }

  /**
   * Whether the columns hold dates, or rising years or clock readings, as a start and an end do.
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

  /** Whether the columns share text that is more than a yes and a no, or a stray cell. */
  public boolean sharesText() {
    return bothAre(CellKind.TEXT)
        && names.size() > 2
        && shared >= (names.size() > FEW_NAMES ? 2 : 1)
        && 10 * shared >= smallerSide;
  }

  /**
   * How many rows would have two equal cells if the columns had nothing to do with each other.
   * Where that is many and there are none, the columns hold the ends of edges.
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
   * Whether the other two columns describe the vertices in these: wherever a name stands, the same
   * value stands in the matching column. Their classes do, and so do their full names.
   */
  public boolean determines(ColumnPair other) {
    return agreesWith(other, 3);
  }

  /** Like {@link #determines}, but also where too few names recur to show it. */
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
