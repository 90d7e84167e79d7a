package dev.troupe.actors.internal.cluster.node;

import static java.util.Objects.requireNonNull;

import akka.actor.ActorPaths;
import dev.troupe.actors.internal.cluster.ReliableChannel;
import dev.troupe.actors.internal.memory.BlockCache;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.wire.PieceHasher;
import dev.troupe.protocol.internal.wire.SerializedValue;
import dev.troupe.protocol.internal.wire.SessionMessage;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings the pieces that one session lacks into the node's cache, from the client or from the node
 * that the client names. No piece enters the cache before it has been checked against its key.
 */
final class PieceFetcher {

  /** What the fetcher needs of its session. */
  interface Session {
    void send(SessionMessage message);

    void askPeer(String blockServer, String key, long offset);

    /** Calls {@link #checkSome} after the messages that are in the mailbox now. */
    void checkLater();

    /**
     * A fetch has ended, with or without its piece. A failure is given if fetching it again is of
     * no use.
     */
    void fetchEnded(String key, Optional<FailureReport> failure);
  }

  /** The session reads its mailbox after hashing this much, which takes some milliseconds. */
  private static final long BYTES_PER_CHECK = 8 << 20;

  private record Check(
      BlockManifest.Piece piece,
      SerializedValue content,
      PieceHasher hasher,
      Optional<String> peer) {}

  private static final Logger LOG = LoggerFactory.getLogger(PieceFetcher.class);

  private final BlockCache<String, SerializedValue> cache;
  private final NodeCounters counters;
  private final int peerChunkBytes;
  private final Session session;

  /** Each of these pieces is held in the cache until its fetch ends. */
  private final Map<String, BlockManifest.Piece> requested = new LinkedHashMap<>();

  private final Map<String, PeerFetch> fromPeers = new LinkedHashMap<>();
  private final Deque<Check> checks = new ArrayDeque<>();

  PieceFetcher(NodeResources resources, Session session) {
    cache = resources.cache();
    counters = resources.counters();
    peerChunkBytes = resources.environment().peerChunkBytes();
    this.session = session;
  }

  int openFetches() {
    return requested.size();
  }

  /** Asks the client for a piece, unless it is being fetched already. */
  void request(TaskLease lease, BlockManifest.Piece piece) {
    if (requested.putIfAbsent(piece.key(), piece) == null) {
      cache.hold(piece.key(), piece.bytes(), false);
      session.send(new SessionMessage.Fetch(lease, piece.key()));
    }
  }

  void onDeliver(SessionMessage.Deliver deliver) {
    beginCheck(deliver.key(), deliver.piece(), Optional.empty());
  }

  void onRefer(SessionMessage.Refer refer) {
    String key = refer.key();
    fromPeers.put(
        key,
        new PeerFetch(
            refer.blockServer(),
            piece(key).bytes(),
            peerChunkBytes,
            offset -> session.askPeer(refer.blockServer(), key, offset)));
  }

  /** Ends a fetch that the client has withdrawn, or whose piece does not fit. */
  void abandon(String key, Optional<FailureReport> failure) {
    end(key, SessionMessage.FetchOutcome.ABANDONED, failure);
  }

  void onPeerReply(WireMessage.ChunkReply reply) {
    String key = reply.key();
    PeerFetch fetch = fromPeers.get(key);
    if (fetch == null) {
      return;
    }
    if (!(reply instanceof WireMessage.PieceChunk chunk)) {
      end(key, SessionMessage.FetchOutcome.PEER_LACKED_IT, Optional.empty());
      return;
    }

    counters.bytesFromPeers.add(chunk.bytes().length);
    Optional<SerializedValue> content;
    try {
      content = fetch.receive(chunk, cache::evictAll);
    } catch (IllegalStateException e) {
      peerFailed(key, fetch.peer(), String.valueOf(e.getMessage()));
      return;
    }
    if (content.isPresent()) {
      fromPeers.remove(key);
      beginCheck(key, content.get(), Optional.of(fetch.peer()));
    }
  }

  /** Call this every {@link ReliableChannel#TICK}. */
  void tick() {
    for (Map.Entry<String, PeerFetch> fetch : new LinkedHashMap<>(fromPeers).entrySet()) {
      if (!fetch.getValue().tick()) {
        peerFailed(fetch.getKey(), fetch.getValue().peer(), "it does not answer");
      }
    }
  }

  /** Hashes a part of the oldest piece that has arrived. */
  void checkSome() {
    Check check = checks.getFirst();
    Optional<BlockManifest.Piece> found = check.hasher().advance(BYTES_PER_CHECK);
    if (found.isPresent()) {
      checks.removeFirst();
      endCheck(check, found.get().equals(check.piece()));
    }
    if (!checks.isEmpty()) {
      session.checkLater();
    }
  }

  /** Gives up every fetch, because the session has ended. */
  void close() {
    requested.keySet().forEach(cache::release);
    requested.clear();
  }

  private void beginCheck(String key, SerializedValue content, Optional<String> peer) {
    checks.addLast(new Check(piece(key), content, new PieceHasher(content), peer));
    if (checks.size() == 1) {
      checkSome();
    }
  }

  private void endCheck(Check check, boolean matches) {
    String key = check.piece().key();
    if (matches) {
      cache.fill(key, check.content());
      end(key, SessionMessage.FetchOutcome.RECEIVED, Optional.empty());
    } else if (check.peer().isPresent()) {
      peerFailed(key, check.peer().get(), "what it sent does not match the key");
    } else {
      String why = "a block from the client does not match its key";
      abandon(key, Optional.of(FailureReport.of(JobFailedException.Reason.CRASHED, why)));
    }
  }

  private void peerFailed(String key, String peer, String why) {
    LOG.warn(
        "cannot fetch a block from the node at {}, so it will come from the client: {}",
        ActorPaths.fromString(peer).address().hostPort().replaceFirst(".*@", ""),
        why);
    counters.failedPeerFetches.increment();
    end(key, SessionMessage.FetchOutcome.PEER_FAILED, Optional.empty());
  }

  private void end(
      String key, SessionMessage.FetchOutcome outcome, Optional<FailureReport> failure) {
    requireNonNull(requested.remove(key), "a piece that was not asked for");
    fromPeers.remove(key);
    cache.release(key);
    session.send(new SessionMessage.FetchEnded(key, outcome));
    session.fetchEnded(key, failure);
  }

  private BlockManifest.Piece piece(String key) {
    return requireNonNull(requested.get(key), "a piece that was not asked for");
  }
}
