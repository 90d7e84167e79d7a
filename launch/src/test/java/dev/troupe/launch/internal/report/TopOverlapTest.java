package dev.troupe.launch.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TopOverlapTest {
  @Test
  void aTieAtTheCutCountsByItsChance() {
    double[] truth = {9, 8, 1, 2, 3};

    assertThat(TopOverlap.share(new double[] {5, 6, 0, 0, 0}, truth, 2)).isEqualTo(1);
    assertThat(TopOverlap.share(new double[] {5, 0, 6, 0, 0}, truth, 2)).isEqualTo(0.5);
    assertThat(TopOverlap.share(new double[] {5, 1, 1, 1, 1}, truth, 2)).isEqualTo((1 + 0.25) / 2);
  }
}
