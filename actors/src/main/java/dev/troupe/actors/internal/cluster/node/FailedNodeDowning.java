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
  private final Duration downAfter;
  private final Map<Long, Duration> unreachableSince = new HashMap<>();

  FailedNodeDowning(Duration downAfter) {
    this.downAfter = downAfter;
  }

  /**
   * Returns the members to down. {@code now} comes from a clock that does not advance while this
   * process is paused.
   */
  List<WireMessage.Peer> membersToDown(
      List<WireMessage.Peer> members, Collection<WireMessage.NodeReport> answers, Duration now) {
    List<WireMessage.Peer> unreachable =
        members.stream().filter(peer -> peer.status() == WireMessage.Status.UNREACHABLE).toList();
    unreachableSince.keySet().removeIf(incarnation -> !MemberView.has(unreachable, incarnation));
    unreachable.forEach(peer -> unreachableSince.putIfAbsent(peer.incarnation(), now));
    return unreachable.stream()
        .filter(
            peer ->
                now.minus(requireNonNull(unreachableSince.get(peer.incarnation())))
                        .compareTo(downAfter)
                    >= 0)
        .filter(peer -> answers.stream().noneMatch(report -> reportsAsUp(report, peer)))
        .toList();
  }

  private static boolean reportsAsUp(WireMessage.NodeReport report, WireMessage.Peer peer) {
    return !report.node().equals(peer.address())
        && MemberView.upMembers(report.members())
            .anyMatch(other -> other.incarnation() == peer.incarnation());
  }
}
