package dev.troupe.actors.internal.cluster.node;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.protocol.internal.wire.ChunkedMessage;
import dev.troupe.protocol.internal.wire.SerializedValue;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The actor that gives other nodes chunks of the pieces in this node's cache. It keeps no state, so
 * a request may be repeated, and a node that stops asking leaves nothing behind.
 */
final class BlockServer {

  private static final Logger LOG = LoggerFactory.getLogger(BlockServer.class);

  private BlockServer() {}

  static Behavior<WireMessage.GetChunk> create(NodeResources resources) {
    return Behaviors.receiveMessage(
        request -> {
          resources.environment().send(request.replyTo(), answer(request, resources));
          return Behaviors.same();
        });
  }

  private static WireMessage.ChunkReply answer(
      WireMessage.GetChunk request, NodeResources resources) {
    try {
      Optional<SerializedValue> piece = resources.cache().get(request.key());
      if (piece.isPresent()) {
        byte[] chunk =
            ChunkedMessage.of(piece.get())
                .skip(request.offset())
                .nextChunk(resources.environment().peerChunkBytes());
        resources.counters().bytesToPeers.add(chunk.length);
        return new WireMessage.PieceChunk(request.key(), request.offset(), chunk);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.warn("cannot serve a block to another node: {}", e.toString());
    }
    return new WireMessage.PieceMissing(request.key());
  }
}
