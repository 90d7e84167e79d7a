package dev.troupe.launch.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutbreakSampleTest {
  /** The groups' means are 1 to 10, whose standard error is the root of 55 / 60. */
  @Test
  void theMeanOfAllCountsTheVerticesThatAreNotCompared() {
    CsrGraph graph = CsrGraph.of(Generators.complete(2));
    List<Scores> groups =
        IntStream.range(0, Jackknife.GROUPS)
            .<Scores>mapToObj(group -> new ArrayScores(graph, new double[] {1, 1 + 2 * group}))
            .toList();

    Jackknife mean = new OutbreakSample(new int[] {0}, true, 10, groups).meanOfAll(2);

    assertThat(mean.value()).isEqualTo(5.5);
    assertThat(mean.margin()).isCloseTo(2.262 * Math.sqrt(55.0 / 60), within(1e-9));
  }
}
