package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/**
 * Tests layout detection on random tables, whose invented headings no list of known words could
 * cover.
 */
class RandomTableTest {
  private static final int TABLES = Integer.getInteger("tables.count", 1000);

  @Test
  void eachIsReadRightOrWarnedOfAndPlainOnesAreSeldomWarnedOf() {
    int plain = 0;
    int plainAndSilent = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      RandomTable table = RandomTable.of(seed);
      LoadedGraph loaded =
          GraphTexts.load("t", table.text(), ReadOptions.defaults().weights(Weights.IGNORE));
      boolean silent = loaded.warnings().isEmpty();

      assertThat(!silent || table.matches(loaded.graph()))
          .as("seed %d, read as %s", seed, loaded.notes())
          .isTrue();
      plain += table.plain() ? 1 : 0;
      plainAndSilent += table.plain() && silent ? 1 : 0;
    }
    assertThat(plainAndSilent).isGreaterThan(plain * 9 / 10);
  }
}
