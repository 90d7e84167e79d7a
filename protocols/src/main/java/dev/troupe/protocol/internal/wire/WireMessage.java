package dev.troupe.protocol.internal.wire;

import akka.actor.typed.ActorRef;
import dev.troupe.protocol.internal.FailureReport;
import java.util.List;

/** Every message that Akka carries between JVMs. Each fits well within one of Artery's frames. */
public sealed interface WireMessage {
  /**
   * Asks a node for its {@link NodeReport}. This and {@link OtherVersion} keep their form in every
   * version.
   */
  record Hello(int version, boolean fromNode, ActorRef<HelloReply> replyTo)
      implements WireMessage {}

  sealed interface HelloReply extends WireMessage {}

  record OtherVersion(int version, String node) implements HelloReply {}

  /**
   * A node, and its cluster as it sees it.
   *
   * @param gateway where a client opens a session
   * @param members empty while the node has joined no cluster
   * @param downed the incarnations that this cluster has lately declared dead
   * @param mayStartCluster whether the node will start a cluster if it finds none
   */
  record NodeReport(
      String node,
      int workers,
      ActorRef<Open> gateway,
      List<Peer> members,
      long[] downed,
      boolean mayStartCluster)
      implements HelloReply {}

  /**
   * One member in a census.
   *
   * @param incarnation tells apart the ActorSystems that have had this address
   * @param started when that system started, in milliseconds by its own clock; 0 if that is unknown
   */
  record Peer(String address, long incarnation, long started, Status status) {}

  /** A member as the node that reports it sees it. */
  enum Status {
    JOINING,
    UP,
    LEAVING,
    UNREACHABLE
  }

  /** A client asks a node for a session. Asking again gets the same one. */
  record Open(ActorRef<Frame> client) implements WireMessage {}

  /** Between a client's link and its session on a node. */
  sealed interface Frame extends WireMessage {}

  record Opened(ActorRef<Frame> session, int workers, long cacheBytes) implements Frame {}

  /** Part of a parcel. It also acknowledges all chunks before {@code received}. */
  record Chunk(long number, long received, byte[] bytes) implements Frame {}

  /** Acknowledges all chunks before {@code received}. It is also the heartbeat of an idle link. */
  record Ack(long received) implements Frame {}

  /** The sender has ended. If this is lost, the other side finds that out from the silence. */
  record Closed() implements Frame {}

  /** The session has met a fault that belongs to no one task, and has ended. */
  record Broken(FailureReport fault) implements Frame {}
}
