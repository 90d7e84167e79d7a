package dev.troupe.actors.internal.cluster;

import static java.util.Objects.requireNonNull;

import dev.troupe.protocol.internal.wire.Wire;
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
final class Downing {
  private final Duration patience;
  private final Map<Long, Duration> silentSince = new HashMap<>();

  Downing(Duration patience) {
    this.patience = patience;
  }

  /** {@code now} is by a clock that stands still while this node is paused. */
  List<Wire.Peer> overdue(List<Wire.Peer> members, Collection<Wire.Census> answers, Duration now) {
    List<Wire.Peer> silent =
        members.stream().filter(peer -> peer.status() == Wire.Status.UNREACHABLE).toList();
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

  private static boolean vouchesFor(Wire.Census census, Wire.Peer peer) {
    return !census.node().equals(peer.address())
        && MemberView.working(census.members())
            .anyMatch(other -> other.incarnation() == peer.incarnation());
  }
}
