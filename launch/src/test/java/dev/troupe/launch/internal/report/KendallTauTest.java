package dev.troupe.launch.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KendallTauTest {
  @Test
  void tauAllowsForTies() {
    assertThat(KendallTau.tau(new double[] {1, 2, 2, 3}, new double[] {1, 3, 2, 2}))
        .isCloseTo(2.0 / 5, within(1e-12));
  }

  @Property(tries = 300, seed = "1")
  void agreesWithACountOfAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(40);
    double[] x = random.ints(n, 0, 1 + random.nextInt(12)).asDoubleStream().toArray();
    double[] y = random.ints(n, 0, 1 + random.nextInt(12)).asDoubleStream().toArray();

    assertThat(KendallTau.tau(x, y))
        .isCloseTo(agreement(x, y) / Math.sqrt(agreement(x, x) * agreement(y, y)), within(1e-12));
  }

  private static double agreement(double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .mapToDouble(
            i ->
                IntStream.range(0, i)
                    .mapToDouble(j -> Math.signum(x[i] - x[j]) * Math.signum(y[i] - y[j]))
                    .sum())
        .sum();
  }
}
