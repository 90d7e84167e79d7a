package dev.troupe.protocol.internal.wire;

import dev.troupe.protocol.internal.BlockManifest;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a serialized block into the pieces in which it travels, and joins them again. Each large
 * array of a graph is a piece of its own. Jobs of different kinds wrap the same arrays in different
 * records, and so they still share those pieces in a node's cache.
 */
public final class BlockPieces {

  /** A smaller array is not worth the messages that fetch a piece. */
  private static final int LEAST_SEPARATE_LENGTH = 1 << 14;

  private static final byte[] EMPTY = {};

  private BlockPieces() {}

  /**
   * The first piece has the structure, the arrays that are not separate, and last of all the
   * indices of those that are. Each further piece is one of the separate arrays.
   */
  public static List<SerializedValue> split(
      SerializedValue block, BlockManifest.Retention retention) {
    List<Object> kept = new ArrayList<>(block.arrays());
    int[] separate =
        IntStream.range(0, retention == BlockManifest.Retention.GRAPH ? kept.size() : 0)
            .filter(i -> Array.getLength(kept.get(i)) >= LEAST_SEPARATE_LENGTH)
            .toArray();
    List<SerializedValue> pieces = new ArrayList<>();
    for (int index : separate) {
      pieces.add(new SerializedValue(EMPTY, List.of(kept.set(index, EMPTY))));
    }
    kept.add(separate);
    pieces.add(0, new SerializedValue(block.structure(), kept));
    return pieces;
  }

  /** The block from which {@link #split} has made these pieces. */
  public static SerializedValue join(List<SerializedValue> pieces) {
    List<Object> arrays = new ArrayList<>(pieces.get(0).arrays());
    int[] separate = (int[]) arrays.remove(arrays.size() - 1);
    for (int i = 0; i < separate.length; i++) {
      arrays.set(separate[i], pieces.get(i + 1).arrays().get(0));
    }
    return new SerializedValue(pieces.get(0).structure(), arrays);
  }
}
