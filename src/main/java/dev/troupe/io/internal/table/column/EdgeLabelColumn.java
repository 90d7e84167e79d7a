package dev.troupe.io.internal.table.column;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.table.LayoutException;
import java.util.OptionalInt;

/** Finds the column that the user has named for the labels of the edges. */
public final class EdgeLabelColumn {
  private EdgeLabelColumn() {}

  /** By its heading, or else by its number from 1. It is empty if the table has no such column. */
  public static OptionalInt find(TableSample sample, ColumnPair ends, String name) {
    int headed = TableSample.indexOf(sample.headings(), name);
    int index = headed < 0 && name.matches("[1-9]\\d{0,3}") ? Integer.parseInt(name) - 1 : headed;
    if (index < 0 || index >= sample.columns().size()) {
      return OptionalInt.empty();
    }
    if (ends.includes(sample.column(index))) {
      throw new LayoutException(
          Setting.EDGE_LABEL_COLUMN
              + " "
              + MessageText.quote(name)
              + " is also read as an end of the edges; name those with "
              + Setting.SOURCE_COLUMN
              + " and "
              + Setting.TARGET_COLUMN);
    }
    return OptionalInt.of(index);
  }

  /** Whether the labels are under a heading such as Type, which then need not give a direction. */
  public static boolean isHeadedType(TableSample sample, OptionalInt column) {
    return column.isPresent() && Headings.isType(sample.column(column.getAsInt()).heading());
  }
}
