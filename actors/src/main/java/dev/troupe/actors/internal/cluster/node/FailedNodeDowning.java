package dev.troupe.actors.internal.cluster.node;

import static java.util.Objects.requireNonNull;

import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides which members are dead: those that this node has not heard for a while, and that no node
 * which it can hear still hears. Akka's own strategies can take down the last healthy node, and its
 * unreachability is any one member's opinion, even that of one that was itself paused.
 */
final class FailedNodeDowning {
  private final Duration patience;
  private final Map<Long, Duration> silentSince = new HashMap<>();

  FailedNodeDowning(Duration patience) {
    this.patience = patience;
  }

  /** {@code now} is by a clock that stands still while this node is paused. */
  List<WireMessage.Peer> overdue(
      List<WireMessage.Peer> members, Collection<WireMessage.NodeReport> answers, Duration now) {
    List<WireMessage.Peer> silent =
        members.stream().filter(peer -> peer.status() == WireMessage.Status.UNREACHABLE).toList();
    silentSince.keySet().removeIf(incarnation -> !MemberView.has(silent, incarnation));
    silent.forEach(peer -> silentSince.putIfAbsent(peer.incarnation(), now));
    return silent.stream()
        .filter(
            peer ->
                now.minus(requireNonNull(silentSince.get(peer.incarnation()))).compareTo(patience)
                    >= 0)
        .filter(peer -> answers.stream().noneMatch(census -> vouchesFor(census, peer)))
        .toList();
  }

  private static boolean vouchesFor(WireMessage.NodeReport census, WireMessage.Peer peer) {
    return !census.node().equals(peer.address())
        && MemberView.working(census.members())
            .anyMatch(other -> other.incarnation() == peer.incarnation());
  }
}
