package dev.troupe.launch.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class KendallTauTest {
  @Test
  void tauAllowsForTies() {
    assertThat(KendallTau.tau(new double[] {1, 2, 2, 3}, new double[] {1, 3, 2, 2}))
        .isCloseTo(2.0 / 5, within(1e-12));
  }
}
