package dev.troupe.launch.internal.match;

import dev.troupe.graph.Graph;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints what was found of one pattern in one target, and counts the matches. */
final class MatchRows {
  private final List<String> leadingCells;
  private final Graph pattern;
  private final Graph target;
  private final @Nullable ResultWriter writer;
  private long listed;
  private BigInteger counted = BigInteger.ZERO;

  /**
   * Prepares the rows.
   *
   * @param leadingCells the pattern's file, and the target's name if there are several
   * @param writer null for a trial that prints nothing
   */
  MatchRows(List<String> leadingCells, Graph pattern, Graph target, @Nullable ResultWriter writer) {
    this.leadingCells = leadingCells;
    this.pattern = pattern;
    this.target = target;
    this.writer = writer;
  }

  BigInteger matches() {
    return counted.add(BigInteger.valueOf(listed));
  }

  void match(Mapping mapping) {
    listed++;
    print(
        mapping.size(),
        (row, v) -> row.integer(listed).vertex(pattern, v).vertex(target, mapping.image(v)));
  }

  void count(BigInteger count) {
    counted = count;
    print(1, (row, unused) -> row.number(new BigDecimal(count)));
  }

  void perVertex(VertexCounts counts) {
    counted = counts.places();
    print(
        target.vertexCount(),
        (row, v) -> row.vertex(target, v).number(new BigDecimal(counts.of(v))));
  }

  @FunctionalInterface
  private interface Cells {
    void write(ResultWriter row, int index) throws IOException;
  }

  private void print(int rows, Cells cells) {
    try {
      for (int i = 0; writer != null && i < rows; i++) {
        for (int cell = 0; cell < leadingCells.size(); cell++) {
          writer.text(leadingCells.get(cell));
        }
        cells.write(writer, i);
        writer.endRow();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
