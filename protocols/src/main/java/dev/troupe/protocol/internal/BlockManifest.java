package dev.troupe.protocol.internal;

import dev.troupe.job.internal.task.BlockId;
import java.util.List;
import java.util.Optional;

/** What a node must know to find or fetch a block: the pieces in which it travels and is cached. */
public record BlockManifest(BlockId<?> id, Retention retention, List<Piece> pieces) {

  /** How long a node keeps a block. */
  public enum Retention {
    /** The block is held until its job releases it, and is then freed. */
    JOB,
    /**
     * The block is held until its job releases it, and then stays in the cache while there is room.
     */
    GRAPH,
    /**
     * The block is held while a task reads it, and otherwise stays in the cache while there is
     * room.
     */
    RANGE
  }

  /**
   * One piece of a block.
   *
   * @param key the SHA-256 of its serialized bytes
   * @param bytes the number of those bytes
   */
  public record Piece(String key, long bytes) {}

  Optional<Piece> find(String key) {
    return pieces.stream().filter(piece -> piece.key().equals(key)).findFirst();
  }
}
