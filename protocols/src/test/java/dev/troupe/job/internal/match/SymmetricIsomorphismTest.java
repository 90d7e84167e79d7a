package dev.troupe.job.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.generate.internal.CfiGraphs;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.match.Comparison;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Families with many automorphisms, whose isomorphisms are known from their construction. */
class SymmetricIsomorphismTest {
  /**
   * Two CFI graphs on one connected base are isomorphic exactly if their twists have the same
   * parity.
   */
  @Property(tries = 40, seed = "1")
  void cfiGraphsDifferByTheParityOfTheirTwists(@ForAll long seed) {
    Random random = new Random(seed);
    Graph base = Generators.regular(2 * random.nextInt(2, 22), 3, seed);
    Assume.that(base.componentCount() == 1);
    int twists = random.nextInt(4);

    assertThat(areIsomorphic(CfiGraphs.of(base, 0), CfiGraphs.of(base, twists), seed))
        .isEqualTo(twists % 2 == 0);
  }

  /**
   * Circulants on a prime number of vertices are isomorphic exactly if a multiplier maps the steps
   * of one to those of the other (Turner 1967).
   */
  @Property(tries = 60, seed = "1")
  void circulantsDifferUnlessAMultiplierJoinsThem(@ForAll long seed) {
    Random random = new Random(seed);
    int prime = new int[] {11, 13, 17, 19}[random.nextInt(4)];
    boolean directed = random.nextBoolean();
    Set<Integer> first = steps(random.ints(1, prime / 2 + 1).distinct().limit(2), prime, directed);
    Set<Integer> second = steps(random.ints(1, prime / 2 + 1).distinct().limit(2), prime, directed);

    assertThat(
            areIsomorphic(
                circulant(prime, first, directed), circulant(prime, second, directed), seed))
        .isEqualTo(
            IntStream.range(1, prime)
                .anyMatch(
                    factor ->
                        steps(
                                first.stream().mapToInt(step -> step * factor % prime),
                                prime,
                                directed)
                            .equals(second)));
  }

  /**
   * The graphs of the Latin squares of two groups are strongly regular, and isomorphic only if the
   * groups are.
   */
  @ParameterizedTest
  @CsvSource({
    "9, 1, 3, 3, false",
    "8, 1, 4, 2, false",
    "6, 1, 3, 2, true",
    "6, 2, 12, 1, false",
    "4, 3, 12, 1, true"
  })
  void latinSquaresDifferAsTheirGroupsDo(int a, int b, int c, int d, boolean alike) {
    assertThat(areIsomorphic(latinSquare(a, b), latinSquare(c, d), 1)).isEqualTo(alike);
  }

  private static boolean areIsomorphic(Graph first, Graph second, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, true).withLongSlices();
    return runner.run(
            new IsomorphismPlan(
                PatternSearchSpec.of(first, Generators.shuffle(second, seed)).induced(true),
                runner,
                100 + Math.floorMod(seed, 3000)))
        instanceof Comparison.Isomorphic;
  }

  private static Set<Integer> steps(IntStream some, int modulus, boolean directed) {
    return some.flatMap(step -> IntStream.of(step, directed ? step : modulus - step))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static Graph circulant(int size, Set<Integer> steps, boolean directed) {
    GraphBuilder builder = directed ? Graph.directed() : Graph.undirected();
    IntStream.range(0, size)
        .forEach(v -> steps.forEach(step -> builder.edge("" + v, "" + (v + step) % size)));
    return builder.build();
  }

  /**
   * Cells are joined if they share a row, a column or their sum in the product of two cyclic
   * groups.
   */
  private static Graph latinSquare(int a, int b) {
    int n = a * b;
    IntUnaryOperator symbol =
        cell -> (cell / n / b + cell % n / b) % a * b + (cell / n + cell % n) % b;
    GraphBuilder builder = Graph.undirected();
    for (int v = 0; v < n * n; v++) {
      for (int w = 0; w < v; w++) {
        if (v / n == w / n || v % n == w % n || symbol.applyAsInt(v) == symbol.applyAsInt(w)) {
          builder.edge("" + v, "" + w);
        }
      }
    }
    return builder.build();
  }
}
