package dev.troupe.bfs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BfsStepsTest {
  @Property(tries = 400, seed = "1")
  void anyMixOfStepsFindsTheDepthsOfAPlainQueue(@ForAll long seed, @ForAll boolean second) {
    CsrGraph graph = MatrixGraph.random(seed, 150).graph();
    Assume.that(graph.vertexCount() > 0);
    Random random = new Random(seed);
    int source = random.nextInt(graph.vertexCount());
    SharedBfsState first = SharedBfsState.from(graph, BfsScope.at(source));
    SharedBfsState search = second ? SharedBfsState.from(graph, BfsScope.at(source)) : first;
    int[] frontier = {source};
    for (int depth = 0; frontier.length > 0; depth++) {
      StepResult found = step(random.nextInt(3), search, depth, frontier);
      frontier = search.verticesAt(depth + 1);
      assertThat(found.count()).isEqualTo(frontier.length);
      assertThat(found.edges()).isEqualTo(Arrays.stream(frontier).map(graph::outDegree).sum());
    }

    assertThat(TestGraphs.depths(search.tree(), graph)).isEqualTo(Oracles.depths(graph, source));
    assertThat(search.tree().verify()).isEmpty();
  }

  @Test
  void theRuleSwitchesWhereBeamerSays() {
    DirectionSwitchRule rule = new DirectionSwitchRule(BfsDirection.AUTO, 14, 24, 2400);
    LevelState down = new LevelState(1, 10, 0, 1500, false);
    LevelState up = new LevelState(1, 500, 0, 1500, true);

    assertThat(rule.next(down, 11, 101).bottomUp()).isTrue();
    assertThat(rule.next(down, 11, 100).bottomUp()).isFalse();
    assertThat(rule.next(down, 10, 1000).bottomUp()).isFalse();
    assertThat(rule.next(up, 100, 0).bottomUp()).isTrue();
    assertThat(rule.next(up, 99, 0).bottomUp()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2,2,0,has no edge from a parent",
    "2,1,0,has no edge from a parent",
    "2,3,1,has an edge to",
    "2,-1,0,not reached",
    "4,1,0,has no edge from a parent",
    "0,0,1,not the root"
  })
  void theVerifierCatchesAWrongTree(int vertex, int depth, int parent, String fault) {
    PackedBfsTree tree = PackedBfsTree.rootedAt(TestGraphs.of("0>1 1>2 3>4"), BfsScope.at(0));
    tree.words()[1] = PackedBfsTree.pack(1, 0);
    tree.words()[2] = PackedBfsTree.pack(2, 1);
    assertThat(tree.verify()).isEmpty();

    tree.words()[vertex] = PackedBfsTree.pack(depth, parent);

    assertThat(tree.verify()).get().asString().contains(fault);
  }

  private static StepResult step(int kind, SharedBfsState search, int depth, int[] frontier) {
    int n = search.graph().vertexCount();
    long[] next = Bitmaps.empty(n);
    if (kind == 0) {
      return TopDownStep.intoList(search, depth, frontier, 0, frontier.length);
    }
    if (kind == 1) {
      return BottomUpStep.run(search, depth, Bitmaps.of(frontier, n), next, 0, next.length);
    }
    TopDownStep.intoBitmap(search, depth, frontier, 0, frontier.length / 2, next);
    TopDownStep.intoBitmap(search, depth, frontier, frontier.length / 2, frontier.length, next);
    return TopDownStep.markVisited(search, next, 0, next.length);
  }
}
