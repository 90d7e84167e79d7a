package dev.troupe.actors.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Scores;
import dev.troupe.job.ExpectedForce;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.Sample;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExpectedForcePlanTest {
  @Property(tries = 200, seed = "1")
  void someSeedsGetTheScoresOfTheDefinitionAndTheOthersNone(
      @ForAll long seed, @ForAll boolean modified) {
    Sample sample = Sample.random(seed, 20);
    Random random = new Random(seed);
    int[] seeds = IntStream.range(0, sample.size()).filter(v -> random.nextInt(3) == 0).toArray();

    Scores scores =
        Rehearser.run(ExpectedForce.of(sample.graph()).only(seeds).modified(modified), seed);

    assertThat(scores.ranking().toArray()).containsExactlyInAnyOrder(seeds);
    for (int v : seeds) {
      double factor = modified ? Math.log(2.0 * Math.max(1, sample.neighbours(v).length)) : 1;
      assertThat(scores.of(v)).isCloseTo(Oracles.expectedForce(sample, v) * factor, within(1e-11));
    }
  }

  @Test
  void symmetricVerticesTieAndComeInVertexOrder() {
    assertThat(Rehearser.run(ExpectedForce.of(Generators.grid(3, 3)), 1).ranking().toArray())
        .containsExactly(4, 1, 3, 5, 7, 0, 2, 6, 8);
  }
}
