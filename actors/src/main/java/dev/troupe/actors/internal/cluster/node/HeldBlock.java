package dev.troupe.actors.internal.cluster.node;

import static java.util.Objects.requireNonNull;

import dev.troupe.actors.internal.memory.BlockCache;
import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.protocol.internal.wire.SerializedValue;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A block that a job or a task holds in a node's cache, from before its pieces have arrived until
 * it is released.
 */
final class HeldBlock {

  private final BlockManifest manifest;
  private final BlockCache<String, SerializedValue> cache;
  private @Nullable Object value;

  HeldBlock(BlockManifest manifest, NodeResources resources) {
    this.manifest = manifest;
    cache = resources.cache();
    boolean isKept = manifest.retention() != BlockManifest.Retention.JOB;
    // The pieces that are here are held first, so that making room for the others cannot evict
    // them.
    Map<Boolean, List<BlockManifest.Piece>> byPresence =
        manifest.pieces().stream()
            .collect(Collectors.partitioningBy(piece -> cache.get(piece.key()).isPresent()));
    for (boolean isPresent : new boolean[] {true, false}) {
      for (BlockManifest.Piece piece : requireNonNull(byPresence.get(isPresent))) {
        cache.hold(piece.key(), piece.bytes(), isKept);
        (isPresent ? resources.counters().cacheHits : resources.counters().cacheMisses)
            .add(isKept ? 1 : 0);
      }
    }
  }

  BlockManifest manifest() {
    return manifest;
  }

  Stream<BlockManifest.Piece> missingPieces() {
    return value != null
        ? Stream.empty()
        : manifest.pieces().stream().filter(piece -> cache.get(piece.key()).isEmpty());
  }

  /** The block's value, once no piece is missing. It shares its arrays with the cache. */
  Object value(MessageCodec codec) {
    if (value == null) {
      value =
          codec.decodeBlock(
              manifest.pieces().stream()
                  .map(piece -> cache.get(piece.key()).orElseThrow())
                  .toList());
    }
    return value;
  }

  void release() {
    manifest.pieces().forEach(piece -> cache.release(piece.key()));
  }
}
