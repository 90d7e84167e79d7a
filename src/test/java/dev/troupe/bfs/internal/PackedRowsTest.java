package dev.troupe.bfs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedRowsTest {
  /** A difference of 15 bits runs from -16,384 to 16,383. */
  @ParameterizedTest
  @CsvSource({"16383,true", "16384,false", "-16384,true", "-16385,false"})
  void aSecondSearchFollowsAnArcAtTheLimitOfARow(int difference, boolean fits) {
    int n = 40_000;
    int middle = n / 2;
    int[] from = IntStream.range(0, n).toArray();
    int[] to = IntStream.range(0, n).map(v -> Math.min(v + 1, n - 1)).toArray();
    to[middle] = middle + difference;
    CsrGraph graph = CsrGraph.of(Graph.directed(n, from, to));
    BfsScope scope = BfsScope.at(middle - 2);
    DirectionSwitchRule rule = new DirectionSwitchRule(BfsDirection.TOP_DOWN, 14, 24, n);

    assertThat(SharedBfsState.from(graph, scope).hasPackedRows()).isFalse();
    SharedBfsState second = SharedBfsState.from(graph, scope);
    new SequentialLevels(second, rule, n, rule.first(graph, scope.sources()), scope.sources())
        .run(Long.MAX_VALUE);

    assertThat(second.hasPackedRows()).isTrue();
    assertThat(PackedRows.isPacked(PackedRows.of(graph).rows()[middle])).isEqualTo(fits);
    assertThat(TestGraphs.depths(second.tree(), graph))
        .isEqualTo(Oracles.depths(graph, middle - 2));
    assertThat(second.tree().parent(0)).isEqualTo(-1);
  }

  @Test
  void rowsAreNotKeptIfAHubHoldsHalfTheArcs() {
    assertThat(PackedRows.of(CsrGraph.of(TestGraphs.of("0-1 0-2 0-3 0-4 0-5"))).rows()).isEmpty();
  }
}
