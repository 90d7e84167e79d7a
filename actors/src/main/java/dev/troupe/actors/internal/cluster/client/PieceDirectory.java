package dev.troupe.actors.internal.cluster.client;

import static java.util.Objects.requireNonNull;

import dev.troupe.protocol.internal.wire.SessionMessage;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A client's knowledge of which nodes have which pieces of blocks. It chooses the source of each
 * fetch, so that a piece leaves the client once and then spreads from node to node, each of which
 * serves two others at a time.
 *
 * <p>What it knows is only a hint. If a fetch from a peer fails, both nodes exchange nothing with
 * their peers for a while, and the client is their source. The links of one client share it.
 * Thread-safe.
 */
final class PieceDirectory {

  private static final int FETCHES_PER_HOLDER = 2;
  private static final int MOST_REMEMBERED_PIECES = 1 << 14;

  /** Half a minute, in the ticks of a link. */
  static final int TICKS_WITHOUT_PEERS = 120;

  /** One node, for as long as its link is open. */
  static final class Member {
    private final String blockServer;
    private int ticksWithoutPeers;
    private boolean hasLeft;

    Member(String blockServer) {
      this.blockServer = blockServer;
    }

    private boolean usesPeers() {
      return ticksWithoutPeers == 0 && !hasLeft;
    }
  }

  /** The fetches of one piece. */
  private static final class Fetches {
    final Map<Member, Consumer<Optional<String>>> waiting = new LinkedHashMap<>();

    /** For each node that is fetching the piece, its source, which is empty for the client. */
    final Map<Member, Optional<Member>> sources = new HashMap<>();
  }

  private final Map<String, Fetches> open = new LinkedHashMap<>();
  private final Map<String, Set<Member>> holdersLeastRecentFirst =
      new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Finds a source for a node. {@code onSource} then gets the block server of a peer, or nothing if
   * the client is to send the piece. It may be called later and on any thread, and must not block.
   */
  synchronized void request(Member node, String key, Consumer<Optional<String>> onSource) {
    holdersOf(key).remove(node);
    open.computeIfAbsent(key, unused -> new Fetches()).waiting.put(node, onSource);
    assignSources(key);
  }

  synchronized void fetchEnded(Member node, String key, SessionMessage.FetchOutcome outcome) {
    Fetches fetches = open.get(key);
    Optional<Member> peer = fetches == null ? null : fetches.sources.remove(node);
    if (peer == null) {
      return;
    }
    if (outcome == SessionMessage.FetchOutcome.RECEIVED) {
      holdersOf(key).add(node);
    } else if (peer.isPresent()) {
      holdersOf(key).remove(peer.get());
      if (outcome == SessionMessage.FetchOutcome.PEER_FAILED && !peer.get().hasLeft) {
        node.ticksWithoutPeers = TICKS_WITHOUT_PEERS;
        peer.get().ticksWithoutPeers = TICKS_WITHOUT_PEERS;
      }
    }
    assignSources(key);
  }

  synchronized void tick(Member node) {
    node.ticksWithoutPeers = Math.max(0, node.ticksWithoutPeers - 1);
  }

  /**
   * Forgets a node whose link has ended. Those that were waiting for its copy get other sources.
   */
  synchronized void leave(Member node) {
    node.hasLeft = true;
    holdersLeastRecentFirst.values().forEach(holders -> holders.remove(node));
    for (Map.Entry<String, Fetches> piece : new LinkedHashMap<>(open).entrySet()) {
      piece.getValue().waiting.remove(node);
      piece.getValue().sources.remove(node);
      assignSources(piece.getKey());
    }
  }

  /** The number of pieces that some node is fetching or waiting for. */
  synchronized int openFetches() {
    return open.size();
  }

  private void assignSources(String key) {
    Fetches fetches = requireNonNull(open.get(key));
    List<Member> holders = holdersOf(key).stream().filter(Member::usesPeers).toList();
    Map<Member, Integer> served = new HashMap<>();
    fetches
        .sources
        .values()
        .forEach(source -> source.ifPresent(peer -> served.merge(peer, 1, Integer::sum)));
    for (Member node : List.copyOf(fetches.waiting.keySet())) {
      Optional<Member> peer =
          holders.stream()
              .filter(
                  holder -> node.usesPeers() && served.getOrDefault(holder, 0) < FETCHES_PER_HOLDER)
              .min(Comparator.comparingInt(holder -> served.getOrDefault(holder, 0)));
      boolean willHavePeer =
          node.usesPeers() && fetches.sources.keySet().stream().anyMatch(Member::usesPeers);
      if (peer.isPresent() || !willHavePeer) {
        peer.ifPresent(holder -> served.merge(holder, 1, Integer::sum));
        fetches.sources.put(node, peer);
        requireNonNull(fetches.waiting.remove(node)).accept(peer.map(holder -> holder.blockServer));
      }
    }
    if (fetches.sources.isEmpty()) {
      open.remove(key);
    }
  }

  private Set<Member> holdersOf(String key) {
    Set<Member> holders =
        holdersLeastRecentFirst.computeIfAbsent(key, unused -> new LinkedHashSet<>());
    if (holdersLeastRecentFirst.size() > MOST_REMEMBERED_PIECES) {
      holdersLeastRecentFirst.remove(holdersLeastRecentFirst.keySet().iterator().next());
    }
    return holders;
  }
}
