package dev.troupe.exf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExpectedForceKernelTest {
  @Property(tries = 300, seed = "1")
  void equalsTheListOfAllWays(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 22);
    double[] forces = forces(sample.graph(), 3);

    for (int v = 0; v < sample.size(); v++) {
      assertThat(forces[v]).isCloseTo(Oracles.expectedForce(sample, v), within(1e-12));
    }
  }

  @Property(tries = 2, seed = "1")
  void hubsWithNeighboursOfManyDegreesEqualTheListToo(@ForAll boolean directed) {
    // Their sums pass 64 bits, and the steps between their neighbours' degrees are large and small.
    MatrixGraph sample = MatrixGraph.random(new Random(1), 260, 1, directed, false);
    for (int v = 0; v < 200; v++) {
      for (int w = 0; w < 200; w++) {
        boolean apart = v + w < 260 && (directed ? v + 2 * w : v * w) % 7 > 0;
        sample.weights()[v][w] = apart ? Double.NaN : 1;
      }
    }
    double[] forces = forces(sample.graph(), 16);

    for (int v : new int[] {0, 1, 100, 199, 259}) {
      assertThat(forces[v]).isCloseTo(Oracles.expectedForce(sample, v), within(1e-10));
    }
  }

  @Test
  void anySplitGivesTheSameBits() {
    Graph graph = Generators.kronecker(10, 16, 1);

    assertThat(forces(graph, 7)).isEqualTo(forces(graph, 1024));
  }

  @Test
  void aStarWhoseSumsPassSixtyFourBitsHasItsClosedForm() {
    int leaves = 3_000_000;
    double[] forces = forces(TestGraphs.star(leaves), 1 << 20);

    assertThat(forces[0]).isCloseTo(Math.log(leaves * (leaves - 1.0)), within(1e-12));
    assertThat(forces[leaves]).isCloseTo(Math.log(leaves - 1.0), within(1e-12));
  }

  @Test
  void aSingleWayHasNoEntropyAtAll() {
    assertThat(forces(TestGraphs.of("0>1 1>2 2>3 2>4 2>5"), 1)[0]).isZero();
  }

  private static double[] forces(Graph graph, int batch) {
    int n = graph.vertexCount();
    DegreeOrderedGraphBuilder relinker = new DegreeOrderedGraphBuilder(CsrGraph.of(graph));
    relinker.fill(0, n);
    ExpectedForceKernel sweep = new ExpectedForceKernel(relinker.result());
    ExpectedForceSums sums = new ExpectedForceSums(n);
    for (int from = 0; from < n; from += batch) {
      sums.add(sweep.sum(IntStream.range(from, Math.min(n, from + batch)).toArray()));
    }
    return IntStream.range(0, n)
        .mapToDouble(v -> sums.force(relinker.renumbered(v), relinker.result().entropy()))
        .toArray();
  }
}
