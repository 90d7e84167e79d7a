package dev.troupe.protocol.internal.wire;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.protocol.internal.BlockManifest;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Optional;

/**
 * Computes the key of a piece of a block a step at a time, so that a large piece holds up nothing
 * else.
 */
public final class PieceHasher {

  private static final int STEP_BYTES = 1 << 16;

  private final ChunkedMessage bytes;
  private final ByteBuffer buffer;
  private final MessageDigest digest = sha256();

  public PieceHasher(SerializedValue piece) {
    bytes = ChunkedMessage.of(piece);
    buffer = ByteBuffer.allocate((int) Math.min(STEP_BYTES, bytes.bytes()));
  }

  /** Hashes a whole piece, with checkpoints. */
  public static BlockManifest.Piece describe(SerializedValue piece) {
    PieceHasher hasher = new PieceHasher(piece);
    while (true) {
      Optional<BlockManifest.Piece> described = hasher.advance(STEP_BYTES);
      if (described.isPresent()) {
        return described.get();
      }
      Coroutine.checkpoint(STEP_BYTES);
    }
  }

  /**
   * Hashes about this many more bytes, and returns the piece's key and size if that was all of it.
   */
  public Optional<BlockManifest.Piece> advance(long mostBytes) {
    for (long hashed = 0; hashed < mostBytes && !bytes.isComplete(); hashed += buffer.limit()) {
      bytes.writeNext(buffer.clear());
      digest.update(buffer.flip());
    }
    return bytes.isComplete()
        ? Optional.of(
            new BlockManifest.Piece(
                Base64.getEncoder().encodeToString(digest.digest()), bytes.bytes()))
        : Optional.empty();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
