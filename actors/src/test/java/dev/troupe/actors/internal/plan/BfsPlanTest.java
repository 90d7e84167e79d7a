package dev.troupe.actors.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.Graph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.internal.BfsSpec;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.Sample;
import dev.troupe.testing.Shapes;
import java.util.Arrays;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BfsPlanTest {
  @Property(tries = 600, seed = "1")
  void findsTheDepthsOfAPlainQueueThoughTasksFail(
      @ForAll long seed, @ForAll BfsDirection direction, @ForAll boolean partitioned) {
    Graph graph = Sample.random(seed, 200).graph();
    Assume.that(graph.vertexCount() > 0);
    int source = Math.floorMod(seed, graph.vertexCount());
    Rehearser rehearser = new Rehearser(seed, true);

    BfsSpec job = (BfsSpec) BreadthFirst.from(graph, source).direction(direction);
    BfsTree tree =
        rehearser.run(
            partitioned
                ? new PartitionedBfsPlan(job, rehearser)
                : new SharedBfsPlan(job, rehearser, 1 + Math.floorMod(seed, 20)));

    int[] depths = Oracles.depths(graph, source);
    assertThat(Shapes.depths(tree, graph)).isEqualTo(depths);
    assertThat(tree.verify()).isEmpty();
    assertThat(tree.levels())
        .hasSize(Arrays.stream(depths).max().orElseThrow() + 1)
        .allMatch(
            level ->
                level.frontier() == Arrays.stream(depths).filter(d -> d == level.depth()).count());
  }
}
