package dev.troupe.actors.internal.scheduler;

import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.wire.PieceHasher;
import dev.troupe.protocol.internal.wire.SerializedValue;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/**
 * Remembers the keys of pieces that never change, so that later jobs need not hash them again. It
 * forgets those of a graph or an array when that is collected. Thread-safe.
 */
final class PieceKeys {

  private final Map<Object, Map<Object, BlockManifest.Piece>> byOwner = new WeakHashMap<>();

  /** The piece that an owner has under this name. Owners are told apart by their identity. */
  synchronized Optional<BlockManifest.Piece> find(Object owner, Object name) {
    return Optional.ofNullable(byOwner.getOrDefault(owner, Map.of()).get(name));
  }

  /** Like {@link #find}, but hashes the piece if it is not known. That is work for a task. */
  BlockManifest.Piece findOrHash(Object owner, Object name, SerializedValue piece) {
    BlockManifest.Piece described = find(owner, name).orElseGet(() -> PieceHasher.describe(piece));
    synchronized (this) {
      byOwner.computeIfAbsent(owner, unused -> new HashMap<>()).put(name, described);
    }
    return described;
  }
}
