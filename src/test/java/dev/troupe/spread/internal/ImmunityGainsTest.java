package dev.troupe.spread.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.testing.MatrixGraph;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ImmunityGainsTest {
  /**
   * The oracle is a fresh search of every sample, whose count of infections uses neither
   * articulation points nor dominators.
   */
  @Property(tries = 150, seed = "1")
  void aGainIsWhatImmunityPreventsAndALossWhatReleaseAdds(
      @ForAll long seed, @ForAll boolean withCase) {
    Graph graph = MatrixGraph.random(seed, 25).graph();
    int n = graph.vertexCount();
    Assume.that(n > 2);
    Epidemic epidemic =
        new Epidemic(
            graph.isDirected(),
            0.6,
            false,
            Bitmaps.empty(n),
            withCase ? new int[] {0} : new int[0]);
    SampleGraphs samples =
        SampleGraphs.draw(CsrGraph.of(graph).out().unweighted(), epidemic, seed, 6, 6, 0);
    Supplier<ImmunityGains> make =
        () ->
            epidemic.hasComponents() ? new ComponentGains(samples, n) : new DominatorGains(samples);
    ImmunityGains changing = make.get();
    ImmunityGains fresh = make.get();
    changing.reset(new int[0]);
    Random random = new Random(seed);

    for (int move = 0; move < 30; move++) {
      changing.toggle(random.nextInt(1, n));
      fresh.reset(IntStream.range(0, n).filter(v -> changing.isImmune[v]).toArray());

      assertThat(changing.infections()).isEqualTo(fresh.infections());
    }
  }
}
