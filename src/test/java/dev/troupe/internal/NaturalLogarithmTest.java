package dev.troupe.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NaturalLogarithmTest {
  @Property(tries = 5000, seed = "1")
  void agreesWithTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    double value =
        Math.scalb(
            1 + random.nextDouble(),
            random.nextBoolean() ? random.nextInt(-2, 2) : random.nextInt(-1070, 1023));
    double expected = StrictMath.log(value);
    assertThat(NaturalLogarithm.of(value))
        .isCloseTo(expected, within(6e-16 * Math.max(1, Math.abs(expected))));
  }
}
