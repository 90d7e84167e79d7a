package dev.troupe.distance.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RootSamplerTest {
  @Test
  void eachPassDrawsEveryVertexThatIsNoHubOnce() {
    RootSampler sampler = new RootSampler(100, 1);

    assertThat(draw(sampler, 100, vertex -> false))
        .containsExactlyInAnyOrder(IntStream.range(0, 100).toArray());
    assertThat(draw(sampler, 30, vertex -> vertex >= 30))
        .containsExactlyInAnyOrder(IntStream.range(0, 30).toArray());
    assertThat(draw(sampler, 3, vertex -> vertex != 7)).containsExactly(7, 7, 7);
  }

  private static int[] draw(RootSampler sampler, int count, IntPredicate isHub) {
    return IntStream.range(0, count).map(i -> sampler.next(isHub)).toArray();
  }
}
