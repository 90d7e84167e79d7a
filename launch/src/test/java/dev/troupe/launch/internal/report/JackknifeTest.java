package dev.troupe.launch.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class JackknifeTest {
  @Test
  void theMarginOfAMeanIsThatOfStudentsInterval() {
    // The numbers from 0 to 9 have the sum 45 and the variance 55 / 6.
    Jackknife mean = Jackknife.of(group -> group == Jackknife.NO_GROUP ? 4.5 : (45.0 - group) / 9);

    assertThat(mean.margin()).isCloseTo(2.262 * Math.sqrt(55.0 / 6 / 10), within(1e-12));
    assertThat(mean.minus(mean).margin()).isZero();
  }
}
