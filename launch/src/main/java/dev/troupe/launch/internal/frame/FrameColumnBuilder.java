package dev.troupe.launch.internal.frame;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Collects the cells of one column, and packs them in the narrowest type that holds them all. */
final class FrameColumnBuilder {
  private static final int INTEGER = 1;
  private static final int DECIMAL = 2;
  private static final int OTHER = 4;
  private static final int BLANK = 8;

  private final String heading;
  private final IntArrayList kinds = new IntArrayList();

  /** By its kind, a cell is an integer, the bits of a double, or an index among the values. */
  private final LongArrayList cells = new LongArrayList();

  private final List<Object> values = new ArrayList<>();
  private final Object2IntMap<Object> indexOfValue = new Object2IntOpenHashMap<>();
  private int kindsPresent;
  private boolean holdsVertices;

  FrameColumnBuilder(String heading) {
    this.heading = heading;
  }

  void markAsVertices() {
    holdsVertices = true;
  }

  void addInteger(long value) {
    add(INTEGER, value);
  }

  void addDecimal(double value) {
    add(DECIMAL, Double.doubleToRawLongBits(value));
  }

  /** Adds a text, a boolean or an integer of any size. */
  void addOther(Object value) {
    add(OTHER, indexOf(value));
  }

  void addBlank() {
    add(BLANK, 0);
  }

  Frame.Field build() {
    FrameColumn column;
    if ((kindsPresent & OTHER) != 0 || (kindsPresent & ~BLANK) == 0) {
      column = new FrameColumn.Dictionary(rows().map(this::indexAt).toArray(), values);
    } else if ((kindsPresent & DECIMAL) != 0) {
      column = new FrameColumn.Decimals(rows().mapToDouble(this::numberAt).toArray());
    } else {
      column =
          new FrameColumn.Integers(
              cells.toLongArray(), (kindsPresent & BLANK) == 0 ? null : blanks());
    }
    return new Frame.Field(heading, holdsVertices, column);
  }

  private void add(int kind, long cell) {
    kindsPresent |= kind;
    kinds.add(kind);
    cells.add(cell);
  }

  private IntStream rows() {
    return IntStream.range(0, cells.size());
  }

  private int indexOf(Object value) {
    int index = indexOfValue.getOrDefault(value, values.size());
    if (index == values.size()) {
      indexOfValue.put(value, index);
      values.add(value);
    }
    return index;
  }

  private int indexAt(int row) {
    return switch (kinds.getInt(row)) {
      case INTEGER -> indexOf(cells.getLong(row));
      case DECIMAL -> indexOf(numberAt(row));
      case OTHER -> (int) cells.getLong(row);
      default -> -1;
    };
  }

  private double numberAt(int row) {
    return switch (kinds.getInt(row)) {
      case INTEGER -> (double) cells.getLong(row);
      case DECIMAL -> Double.longBitsToDouble(cells.getLong(row));
      default -> Double.NaN;
    };
  }

  private byte[] blanks() {
    byte[] blanks = new byte[kinds.size()];
    rows().filter(row -> kinds.getInt(row) == BLANK).forEach(row -> blanks[row] = 1);
    return blanks;
  }
}
