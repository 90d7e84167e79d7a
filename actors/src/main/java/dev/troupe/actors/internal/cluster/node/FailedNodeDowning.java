package dev.troupe.actors.internal.cluster.node;

import static java.util.Objects.requireNonNull;

import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides which members to mark as down: those that have been unreachable from this node for some
 * time, and that no other answering node still reports as up.
 *
 * <p>Akka's own downing strategies are not used, because they can down the last healthy node. Akka
 * also marks a member as unreachable as soon as any one member suspects it, even a member that was
 * itself paused.
 */
final class FailedNodeDowning {
  private final Duration patience;
  private final Map<Long, Duration> silentSince = new HashMap<>();

  FailedNodeDowning(Duration patience) {
    this.patience = patience;
  }

  /**
   * Returns the members to down. {@code now} comes from a clock that does not advance while this
   * process is paused.
   */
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
