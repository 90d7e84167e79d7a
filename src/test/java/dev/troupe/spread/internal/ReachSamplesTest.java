package dev.troupe.spread.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Tests the sets that reach a vertex, in a complete directed graph with one immune vertex. */
class ReachSamplesTest {
  private static final int VERTICES = 12;
  private static final int SAMPLES = 5 * (VERTICES - 1);
  private static final Epidemic EPIDEMIC =
      new Epidemic(true, 0.1, false, Bitmaps.of(new int[] {0}, VERTICES), new int[0]);

  @Property(tries = 40, seed = "1")
  void anySplitDrawsTheSameSets(@ForAll long seed, @ForAll @IntRange(max = SAMPLES) int split) {
    assertThat(Stream.concat(sets(seed, 0, split), sets(seed, split, SAMPLES)))
        .hasSize(SAMPLES)
        .containsExactlyInAnyOrderElementsOf(sets(seed, 0, SAMPLES).toList());
  }

  @Property(tries = 40, seed = "1")
  void eachSusceptibleVertexIsARootOnceInACycle(
      @ForAll long seed, @ForAll @IntRange(max = SAMPLES) int from) {
    assertThat(sets(seed, from, from + VERTICES - 1).map(set -> set.get(0)))
        .containsExactlyInAnyOrderElementsOf(IntStream.range(1, VERTICES).boxed().toList());
  }

  private static Stream<List<Integer>> sets(long seed, int from, int to) {
    ReachSamples drawn = ReachSamples.draw(completeGraph(), EPIDEMIC, seed, -1, from, to);
    int[] ends = drawn.ends();
    return IntStream.range(0, ends.length)
        .mapToObj(
            i ->
                Arrays.stream(drawn.members(), i == 0 ? 0 : ends[i - 1], ends[i]).boxed().toList());
  }

  private static Adjacency completeGraph() {
    GraphBuilder builder = Graph.directed();
    IntStream.range(0, VERTICES * VERTICES)
        .filter(i -> i / VERTICES != i % VERTICES)
        .forEach(i -> builder.edge("v" + i / VERTICES, "v" + i % VERTICES));
    return CsrGraph.of(builder.build()).in();
  }
}
