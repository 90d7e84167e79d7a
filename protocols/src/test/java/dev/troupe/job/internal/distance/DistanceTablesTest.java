package dev.troupe.job.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.DistanceTargets;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.Routes;
import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.job.DistanceTable;
import dev.troupe.job.HubLabels;
import dev.troupe.job.ShortestPaths;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every kind of question, from an index and from a graph, against Floyd and Warshall. */
class DistanceTablesTest {
  /** A within of infinity and a nearest of 0 are not asked. */
  private record Question(int[] sources, int[] targets, double within, int nearest) {
    static Question random(Random random, int n) {
      return new Question(
          random.ints(random.nextInt(6), 0, n).toArray(),
          random.nextInt(4) == 0
              ? IntStream.range(0, n).toArray()
              : random.ints(random.nextInt(12), 0, n).toArray(),
          random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(40) / 8.0,
          random.nextBoolean() ? 0 : random.nextInt(1, 6));
    }

    List<String> expected(double[] from) {
      boolean all = nearest == 0 && Double.isInfinite(within);
      Stream<Integer> kept =
          IntStream.of(targets)
              .boxed()
              .filter(t -> all || (Double.isFinite(from[t]) && from[t] <= within));
      return (nearest == 0
              ? kept
              : kept.distinct()
                  .sorted(Comparator.<Integer>comparingDouble(t -> from[t]).thenComparing(t -> t))
                  .limit(nearest))
          .map(t -> t + ":" + from[t])
          .toList();
    }

    DistanceRow ask(DistanceTargets prepared, int source) {
      if (nearest > 0) {
        return prepared.nearest(source, nearest, within);
      }
      return Double.isInfinite(within) ? prepared.from(source) : prepared.within(source, within);
    }

    DistanceTable table(Graph graph) {
      DistanceTable all =
          DistanceTable.from(graph, sources).to(targets).weighted(graph.isWeighted());
      DistanceTable near = Double.isInfinite(within) ? all : all.within(within);
      return nearest == 0 ? near : near.nearest(nearest);
    }
  }

  @Property(tries = 400, seed = "1")
  void anIndexAndAGraphGiveTheSameRightRows(@ForAll long seed, @ForAll HubOrder order) {
    Random random = new Random(seed);
    MatrixGraph sample = sparse(random);
    Graph graph = sample.graph();
    double[][] distances = sample.distances(graph.isWeighted());
    Question question = Question.random(random, sample.size());
    DistanceTargets prepared =
        ShufflingPlanRunner.run(
                HubLabels.of(graph)
                    .order(order)
                    .weighted(graph.isWeighted())
                    .treesPerStep(1)
                    .bitParallelRoots(8),
                seed)
            .targets(question.targets());

    List<DistanceRow> rows = ShufflingPlanRunner.run(question.table(graph).rows(), seed);

    assertThat(rows.stream().mapToInt(DistanceRow::source).toArray()).isEqualTo(question.sources());
    for (DistanceRow row : rows) {
      assertThat(entries(row))
          .isEqualTo(question.expected(distances[row.source()]))
          .isEqualTo(entries(question.ask(prepared, row.source())));
    }
  }

  @Property(tries = 200, seed = "1")
  void pairsInAGraphGetTheirDistancesAndRealPaths(@ForAll long seed) {
    Random random = new Random(seed);
    MatrixGraph sample = sparse(random);
    Graph graph = sample.graph();
    double[][] distances = sample.distances(graph.isWeighted());
    int[] sources = random.ints(random.nextInt(30), 0, sample.size()).toArray();
    int[] targets = random.ints(sources.length, 0, sample.size()).toArray();

    Routes routes =
        ShufflingPlanRunner.run(
            ShortestPaths.between(graph, sources, targets).weighted(graph.isWeighted()), seed);

    assertThat(routes.size()).isEqualTo(sources.length);
    for (int i = 0; i < sources.length; i++) {
      int[] path = routes.path(i);
      assertThat(routes.distance(i)).isEqualTo(distances[sources[i]][targets[i]]);
      if (Double.isInfinite(routes.distance(i))) {
        assertThat(path).isEmpty();
      } else {
        assertThat(path).startsWith(sources[i]).endsWith(targets[i]);
        assertThat(
                IntStream.range(1, path.length)
                    .mapToDouble(at -> sample.weights()[path[at - 1]][path[at]])
                    .sum())
            .isEqualTo(routes.distance(i));
      }
    }
  }

  @Test
  void aLongTableComesInOrderOverManyRounds() {
    Graph path = Generators.grid(1, 50);
    int[] sources = new Random(1).ints(9000, 0, 50).toArray();

    List<DistanceRow> rows =
        ShufflingPlanRunner.run(DistanceTable.from(path, sources).to(0).rows(), 1);

    assertThat(rows.stream().mapToInt(row -> (int) row.distance(0)).toArray()).isEqualTo(sources);
  }

  @Test
  void aWholeTableHasInfinityWhereThereIsNoPath() {
    DistanceIndex index = ShufflingPlanRunner.run(HubLabels.of(TestGraphs.of("a>b b>c")), 1);

    assertThat(index.table(new int[] {0, 2}, new int[] {2, 1}))
        .isDeepEqualTo(new double[][] {{2, 1}, {0, Double.POSITIVE_INFINITY}});
    assertThatThrownBy(() -> index.targets(0).nearest(0, 0)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> index.targets(0).within(0, -1)).isInstanceOf(BadInputException.class);
  }

  /** Some have enough vertices that all of them are too many targets for buckets. */
  private static MatrixGraph sparse(Random random) {
    int n = random.nextInt(1, 90);
    return MatrixGraph.random(
        random, n, 4 * random.nextDouble() / n, random.nextBoolean(), random.nextBoolean());
  }

  private static List<String> entries(DistanceRow row) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> row.target(i) + ":" + row.distance(i))
        .toList();
  }
}
