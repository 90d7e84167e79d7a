package dev.troupe.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArcCursorTest {
  @Property(tries = 200, seed = "1")
  void aCursorReadsTheRowsAndTheColumnsOfTheMatrix(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 20);
    ArcCursor cursor = sample.graph().cursor();
    for (int v = 0; v < sample.size(); v++) {
      int vertex = v;
      assertThat(read(cursor.out(v)))
          .isEqualTo(entries(sample, v, w -> sample.weights()[vertex][w]));
      assertThat(read(cursor.in(v)))
          .isEqualTo(entries(sample, v, w -> sample.weights()[w][vertex]));
    }
  }

  @Test
  void aCursorNeverShowsTheArcsOfAnotherVertex() {
    ArcCursor cursor = TestGraphs.of("a-b b-c").cursor();

    assertThat(cursor.next()).isFalse();
    assertThatThrownBy(() -> cursor.out(1).neighbour()).hasMessageContaining("next()");
    assertThatThrownBy(() -> cursor.out(3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(read(cursor.out(0))).containsExactly("1:1.0");
    assertThat(cursor.next()).isFalse();
  }

  private static List<String> read(ArcCursor cursor) {
    List<String> arcs = new ArrayList<>();
    while (cursor.next()) {
      arcs.add(cursor.neighbour() + ":" + cursor.weight());
    }
    assertThat(arcs).hasSize(cursor.degree());
    return arcs;
  }

  private static List<String> entries(MatrixGraph sample, int vertex, IntToDoubleFunction weight) {
    return IntStream.range(0, sample.size())
        .filter(w -> w != vertex && !Double.isNaN(weight.applyAsDouble(w)))
        .mapToObj(w -> w + ":" + weight.applyAsDouble(w))
        .toList();
  }
}
