package dev.troupe.exf.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExpectedForceSumsTest {
  @Property(tries = 500, seed = "1")
  void aShareHoldsSumsOfAnyWidthAndSign(@ForAll long seed) {
    Random random = new Random(seed);
    long[][] added = new long[200][];
    ExpectedForceSums sums = new ExpectedForceSums(added.length);
    for (int i = random.nextInt(12); i > 0; i--) {
      int v = random.nextInt(added.length);
      if (added[v] == null) {
        long[] t = number(random);
        long[] s = number(random);
        added[v] = new long[] {t[0], t[1], s[0], s[1]};
        sums.add(v, t[0], t[1], s[0], s[1]);
      }
    }
    ExpectedForceSums copy = new ExpectedForceSums(added.length);

    copy.add(sums.drain());

    assertThat(sums.drain().groups()).isEmpty();
    for (int v = 0; v < added.length; v++) {
      if (added[v] != null) {
        // The complement of a number, plus one, is its negative.
        copy.add(v, ~added[v][0], ~added[v][1], ~added[v][2], ~added[v][3]);
        copy.add(v, 1, 1);
      }
    }
    assertThat(copy.drain().sums()).containsOnly(0);
  }

  /** The low and the high word of a number of 1 to 128 bits. */
  private static long[] number(Random random) {
    long top = random.nextLong() >> random.nextInt(Long.SIZE);
    return random.nextBoolean() ? new long[] {top, top >> 63} : new long[] {random.nextLong(), top};
  }
}
