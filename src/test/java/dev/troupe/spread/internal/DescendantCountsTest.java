package dev.troupe.spread.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.troupe.graph.internal.Condensation;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Rng;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DescendantCountsTest {
  @Property(tries = 20, seed = "1")
  void estimatesAverageToTheTrueCounts(@ForAll long seed) {
    CsrGraph graph = MatrixGraph.random(new Random(seed), 40, 0.04, true, false).graph();
    Condensation components = new Condensation(40);
    components.build(graph.out().offsets(), graph.out().targets());
    DescendantCounts counts = new DescendantCounts(components);
    int runs = 5000;
    double[] means = new double[40];
    for (int run = 0; run < runs; run++) {
      counts.count(0, Rng.stream(seed, run));
      Arrays.setAll(means, v -> means[v] + (double) counts.of(components.ofVertex()[v]) / runs);
    }
    for (int v = 0; v < 40; v++) {
      // The standard error is 0.6%.
      assertThat(means[v])
          .isCloseTo(
              (double) Arrays.stream(Oracles.depths(graph, v)).filter(depth -> depth >= 0).count(),
              withinPercentage(3));
    }
  }
}
