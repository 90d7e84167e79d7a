package dev.troupe.protocol.internal.wire;

import akka.actor.typed.ActorRef;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.JobReport;
import java.util.List;

/** Every message that Akka carries between JVMs. Each fits well within one of Artery's frames. */
public sealed interface WireMessage {
  /**
   * Nodes and clients of different versions refuse each other. It rises with any change to a class
   * that crosses the network.
   */
  int PROTOCOL_VERSION = 6;

  /**
   * Asks a node for its {@link NodeReport}. This and {@link OtherVersion} keep their form in every
   * version.
   */
  record Hello(int version, boolean fromNode, ActorRef<HelloReply> replyTo)
      implements WireMessage {}

  sealed interface HelloReply extends WireMessage {}

  /** The answer to a {@link Hello} from another protocol version, with the node's own version. */
  record OtherVersion(int version, String node) implements HelloReply {}

  /**
   * A node's description of itself, and of the cluster membership as it sees it.
   *
   * @param acceptor where a client opens a session, and where an operator asks about jobs
   * @param members empty while the node has joined no cluster
   * @param downed the incarnations that this cluster has recently marked as down
   * @param mayStartCluster whether the node will start a cluster if it finds none
   */
  record NodeReport(
      String node,
      int workers,
      ActorRef<NodeRequest> acceptor,
      List<Peer> members,
      long[] downed,
      boolean mayStartCluster)
      implements HelloReply {}

  /**
   * One member in a {@link NodeReport}.
   *
   * @param incarnation tells apart the ActorSystems that have had this address
   * @param started when that system started, in milliseconds by its own clock; 0 if that is unknown
   */
  record Peer(String address, long incarnation, long started, Status status) {}

  /** A member's status, as seen by the node that reports it. */
  enum Status {
    JOINING,
    UP,
    LEAVING,
    UNREACHABLE
  }

  /** What clients and operators ask of a node. */
  sealed interface NodeRequest extends WireMessage {}

  /** A client asks a node for a session. A repeated request gets the same session. */
  record Open(ActorRef<Frame> client) implements NodeRequest {}

  /** Asks for a page of the jobs that a node knows, by rising id and from this id on. */
  record ListJobs(JobId first, ActorRef<JobList> replyTo) implements NodeRequest {}

  /**
   * Asks a node to have a job's client cancel it. The answer lists that job, if the node knows it.
   */
  record CancelJob(JobId job, ActorRef<JobList> replyTo) implements NodeRequest {}

  /** Some jobs, and whether further ones follow them. */
  record JobList(List<ListedJob> jobs, boolean hasMore) implements WireMessage {}

  /** A job, and the address of its client. */
  record ListedJob(JobReport report, String client) {}

  /** A node asks another for the chunk of a piece that begins at this offset. It may ask again. */
  record GetChunk(String key, long offset, ActorRef<ChunkReply> replyTo) implements WireMessage {}

  /** The answer to a {@link GetChunk}. */
  sealed interface ChunkReply extends WireMessage {
    String key();
  }

  record PieceChunk(String key, long offset, byte[] bytes) implements ChunkReply {}

  record PieceMissing(String key) implements ChunkReply {}

  /** A message of the transport between a client's link and its session on a node. */
  sealed interface Frame extends WireMessage {}

  /**
   * Answers an {@link Open}. Other nodes fetch this one's blocks from the actor at {@code
   * blockServer}.
   */
  record Opened(
      ActorRef<Frame> session, int workers, long cacheBytes, long heapBytes, String blockServer)
      implements Frame {}

  /**
   * One piece of a {@link ChunkedMessage}. It also acknowledges all chunks before {@code received}.
   */
  record Chunk(long number, long received, byte[] bytes) implements Frame {}

  /** Acknowledges all chunks before {@code received}. It is also the heartbeat of an idle link. */
  record Ack(long received) implements Frame {}

  /** The sender has stopped. If this message is lost, the other side times out instead. */
  record Closed() implements Frame {}

  /** The session has stopped because of a failure that no single task caused. */
  record Broken(FailureReport fault) implements Frame {}
}
