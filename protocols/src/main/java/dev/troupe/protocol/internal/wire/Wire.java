package dev.troupe.protocol.internal.wire;

import akka.actor.typed.ActorRef;
import dev.troupe.protocol.internal.Fault;
import java.util.List;

/**
 * Every message that Akka carries between members. Each fits well within one of Artery's frames.
 */
public sealed interface Wire {
  /** Between anybody and a node, before joining and after. */
  sealed interface Greeting extends Wire {}

  /** Asks for a {@link Census}. This and {@link OtherVersion} keep their form in every version. */
  record Hello(int version, boolean fromNode, ActorRef<Greeting> replyTo) implements Greeting {}

  record OtherVersion(int version, String node) implements Greeting {}

  /** A node, and its cluster as it sees it; that has no members while it has not joined one. */
  record Census(String node, int workers, List<Peer> members) implements Greeting {}

  /** One member in a census. */
  record Peer(String address, long incarnation, boolean isNode, String status) {}

  /** A client asks a node for a session. Asking again gets the same one. */
  record Open(ActorRef<Frame> client) implements Wire {}

  /** Between a client's link and its session on a node. */
  sealed interface Frame extends Wire {}

  record Opened(ActorRef<Frame> session, int workers, long cacheBytes) implements Frame {}

  /** Part of a parcel. It also acknowledges all chunks before {@code received}. */
  record Chunk(long number, long received, byte[] bytes) implements Frame {}

  record Ack(long received) implements Frame {}

  /** The session cannot go on, and is about to stop. */
  record Broken(Fault fault) implements Frame {}
}
