package dev.troupe.actors.internal.cluster.node;

import dev.troupe.actors.internal.cluster.ReliableChannel;
import dev.troupe.protocol.internal.wire.ChunkedMessage;
import dev.troupe.protocol.internal.wire.SerializedValue;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * The transfer of one piece from another node's {@link BlockServer}. It asks for several chunks
 * ahead, takes them in order, and asks again if none comes.
 */
final class PeerFetch {

  private static final int CHUNKS_AHEAD = 16;
  private static final int TICKS_BEFORE_ASKING_AGAIN = 3;
  private static final int TICKS_BEFORE_GIVING_UP = 12;

  private final String peer;
  private final long size;
  private final int chunkBytes;
  private final LongConsumer askFor;
  private final ChunkedMessage incoming;
  private long received;
  private long askedFor;
  private int silentTicks;

  /** {@code askFor} sends a request for the chunk at an offset. */
  PeerFetch(String peer, long size, int chunkBytes, LongConsumer askFor) {
    this.peer = peer;
    this.chunkBytes = chunkBytes;
    this.size = size;
    this.askFor = askFor;
    incoming = ChunkedMessage.forReceiving(size);
    askAhead();
  }

  /**
   * Takes in a chunk, and returns the piece if that was its last.
   *
   * @throws IllegalStateException if the chunks cannot be those of a piece of this size, or it does
   *     not fit
   */
  Optional<SerializedValue> receive(WireMessage.PieceChunk chunk, Runnable freeMemory) {
    if (chunk.offset() != received) {
      return Optional.empty();
    }
    silentTicks = 0;
    received += chunkBytes;
    incoming.addChunk(chunk.bytes(), freeMemory);
    if (incoming.wasTooLarge() || incoming.isComplete() != (received >= size)) {
      throw new IllegalStateException("the piece has the wrong size, or does not fit");
    }
    askAhead();
    return incoming.isComplete() ? Optional.of(incoming.value()) : Optional.empty();
  }

  /**
   * Call this every {@link ReliableChannel#TICK}. It returns false if the peer has been silent for
   * too long.
   */
  boolean tick() {
    if (++silentTicks >= TICKS_BEFORE_GIVING_UP) {
      return false;
    }
    if (silentTicks % TICKS_BEFORE_ASKING_AGAIN == 0) {
      askedFor = received;
      askAhead();
    }
    return true;
  }

  /** The path of the block server that is being asked. */
  String peer() {
    return peer;
  }

  private void askAhead() {
    long end = Math.min(size, received + (long) CHUNKS_AHEAD * chunkBytes);
    for (; askedFor < end; askedFor += chunkBytes) {
      askFor.accept(askedFor);
    }
  }
}
