package dev.troupe.protocol.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.vertex.VertexFunctionTask;
import dev.troupe.protocol.internal.BlockManifest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BlockPiecesTest {

  private static final Adjacency ARCS = CsrGraph.of(Generators.grid(150, 150)).out();
  private static final Task<?> READER = new VertexFunctionTask(null, null, null, null);

  @Test
  void differentFormsOfAGraphShareThePiecesOfItsArrays() {
    List<BlockManifest.Piece> plain = describe(ARCS);
    List<BlockManifest.Piece> weighted =
        describe(
            new Adjacency(
                ARCS.offsets().clone(), ARCS.targets().clone(), new double[ARCS.arcCount()]));

    assertThat(plain).hasSize(3);
    assertThat(weighted).hasSize(4).containsAll(plain.subList(1, 3)).doesNotContain(plain.get(0));
  }

  @Test
  void aBlockIsJoinedFromItsPiecesWithoutACopy() {
    MessageCodec codec = new MessageCodec();

    Adjacency joined =
        (Adjacency)
            codec.decodeBlock(codec.encodeBlock(READER, ARCS, BlockManifest.Retention.GRAPH));

    assertThat(joined.offsets()).isSameAs(ARCS.offsets());
    assertThat(joined.targets()).isSameAs(ARCS.targets());
  }

  @Test
  void aKeyDependsOnEveryValueAndOnHowTheValuesAreArranged() {
    assertThat(
            Stream.<List<Object>>of(
                    List.of(new int[] {1, 2}),
                    List.of(new int[] {2, 1}),
                    List.of(new int[] {1}, new int[] {2}),
                    List.of(new int[] {1, 2, 0}),
                    List.of(new int[] {1, 2, 0, 0}),
                    List.of(new long[] {1 + (2L << 32)}))
                .map(
                    arrays -> PieceHasher.describe(new SerializedValue(new byte[0], arrays)).key()))
        .doesNotHaveDuplicates();
  }

  private static List<BlockManifest.Piece> describe(Object block) {
    return new MessageCodec()
        .encodeBlock(READER, block, BlockManifest.Retention.GRAPH).stream()
            .map(PieceHasher::describe)
            .toList();
  }
}
