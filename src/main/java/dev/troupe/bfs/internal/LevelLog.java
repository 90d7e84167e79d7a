package dev.troupe.bfs.internal;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsLevel;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.Duration;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The statistics of consecutive levels. Each takes three longs and no object, because a long path
 * has millions of levels. A negative frontier size marks a bottom-up step.
 */
public final class LevelLog {
  private static final int FIELDS = 3;

  private final LongArrayList fields = new LongArrayList();

  public void add(boolean bottomUp, int frontier, long examined, long nanos) {
    fields.add(bottomUp ? -frontier : frontier);
    fields.add(examined);
    fields.add(nanos);
  }

  public void addAll(LevelLog later) {
    fields.addAll(later.fields);
  }

  long edgesExamined() {
    return IntStream.range(0, fields.size() / FIELDS)
        .mapToLong(i -> fields.getLong(FIELDS * i + 1))
        .sum();
  }

  List<BfsLevel> levels() {
    return new AbstractList<>() {
      @Override
      public int size() {
        return fields.size() / FIELDS;
      }

      @Override
      public BfsLevel get(int depth) {
        int frontier = (int) fields.getLong(FIELDS * depth);
        return new BfsLevel(
            depth,
            frontier < 0 ? BfsDirection.BOTTOM_UP : BfsDirection.TOP_DOWN,
            Math.abs(frontier),
            fields.getLong(FIELDS * depth + 1),
            Duration.ofNanos(fields.getLong(FIELDS * depth + 2)));
      }
    };
  }
}
