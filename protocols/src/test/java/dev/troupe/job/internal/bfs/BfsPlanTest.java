package dev.troupe.job.internal.bfs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.Graph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BfsPlanTest {
  @Property(tries = 600, seed = "1")
  void findsTheDepthsOfAPlainQueueThoughTasksFail(
      @ForAll long seed, @ForAll BfsDirection direction, @ForAll boolean partitioned) {
    Graph graph = MatrixGraph.random(seed, 200).graph();
    Assume.that(graph.vertexCount() > 0);
    int source = Math.floorMod(seed, graph.vertexCount());
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, true);

    BfsSpec job = (BfsSpec) BreadthFirst.from(graph, source).direction(direction);
    BfsTree tree =
        runner.run(
            partitioned
                ? new PartitionedBfsPlan(job, runner, new TaskSizes(1, 20, 1, 1, 40))
                : new SharedBfsPlan(job, runner, 1 + Math.floorMod(seed, 20)));

    int[] depths = Oracles.depths(graph, source);
    assertThat(TestGraphs.depths(tree, graph)).isEqualTo(depths);
    assertThat(tree.verify()).isEmpty();
    assertThat(tree.levels())
        .hasSize(Arrays.stream(depths).max().orElseThrow() + 1)
        .allMatch(
            level ->
                level.frontier() == Arrays.stream(depths).filter(d -> d == level.depth()).count());
  }

  /** From the second search on, the rows of a sparse graph are packed into the tree. */
  @Property(tries = 300, seed = "1")
  void laterSearchesOfASparseGraphAreRightToo(
      @ForAll long seed, @ForAll BfsDirection direction, @ForAll boolean directed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 300);
    int[] from = random.ints(random.nextInt(3 * n / 2 + 1), 0, n).toArray();
    int[] to = random.ints(from.length, 0, n).toArray();
    Graph graph = directed ? Graph.directed(n, from, to) : Graph.undirected(n, from, to);

    for (int source : random.ints(3, 0, n).toArray()) {
      ShufflingPlanRunner runner = new ShufflingPlanRunner(seed + source, true);
      BfsSpec job = (BfsSpec) BreadthFirst.from(graph, source).direction(direction);
      BfsTree tree = runner.run(new SharedBfsPlan(job, runner, random.nextInt(1, 200)));

      assertThat(TestGraphs.depths(tree, graph)).isEqualTo(Oracles.depths(graph, source));
      assertThat(tree.verify()).isEmpty();
    }
  }

  @Property(tries = 600, seed = "1")
  void severalSourcesADepthAndReversedArcsGiveTheLeastHops(
      @ForAll long seed,
      @ForAll BfsDirection direction,
      @ForAll boolean partitioned,
      @ForAll boolean reversed) {
    MatrixGraph sample = MatrixGraph.random(seed, 90);
    Assume.that(sample.size() > 0);
    Random random = new Random(seed);
    int[] sources = random.ints(random.nextInt(1, 5), 0, sample.size()).toArray();
    int maxDepth = random.nextInt(6);
    Graph graph = sample.graph();
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, true);
    BfsSpec job =
        (BfsSpec)
            BreadthFirst.fromAll(graph, sources)
                .maxDepth(maxDepth)
                .reversed(reversed)
                .direction(direction);

    BfsTree tree =
        runner.run(
            partitioned
                ? new PartitionedBfsPlan(job, runner, new TaskSizes(1, 20, 1, 1, 40))
                : new SharedBfsPlan(job, runner, random.nextInt(1, 40)));

    double[][] hops = sample.distances(false);
    int[] depths =
        IntStream.range(0, sample.size())
            .mapToDouble(
                v ->
                    IntStream.of(sources)
                        .mapToDouble(s -> reversed ? hops[v][s] : hops[s][v])
                        .min()
                        .orElseThrow())
            .mapToInt(depth -> depth > maxDepth ? -1 : (int) depth)
            .toArray();
    assertThat(TestGraphs.depths(tree, graph)).isEqualTo(depths);
    assertThat(tree.verify()).isEmpty();
    assertThat(tree.levels()).hasSize(Arrays.stream(depths).max().orElseThrow() + 1);
  }
}
