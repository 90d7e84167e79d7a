package dev.troupe.actors.internal.cluster.node;

import akka.cluster.ClusterEvent;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The members of a cluster as one node sees them, and what follows when another node sees them
 * differently.
 */
public final class MemberView {
  /** What a node does about another's census. */
  enum Verdict {
    /** Both are in one cluster, or it is for the other to come over. */
    STAY,
    /** The node must start again, because it was removed, or is in the lesser of two clusters. */
    REJOIN,
    /** The other has declared this node dead, but has fewer nodes on its side. */
    DOWN_THEM
  }

  /** Akka's roles are the only data that its gossip carries about a member. */
  public static final String STARTED_ROLE = "started-";

  /** A cluster with more working nodes is the greater; of equal ones, that with the oldest node. */
  public static final Comparator<List<WireMessage.Peer>> BY_STRENGTH =
      Comparator.<List<WireMessage.Peer>>comparingLong(members -> working(members).count())
          .thenComparing(
              members -> working(members).mapToLong(WireMessage.Peer::started).min().orElse(0),
              Comparator.reverseOrder())
          .thenComparing(
              members ->
                  working(members).map(WireMessage.Peer::address).min(String::compareTo).orElse(""),
              Comparator.reverseOrder());

  private MemberView() {}

  /**
   * The members that are not down. One is unreachable only if this node's own heartbeats say so.
   */
  static List<WireMessage.Peer> of(akka.cluster.Cluster cluster) {
    ClusterEvent.CurrentClusterState state = cluster.state();
    List<WireMessage.Peer> members = new ArrayList<>();
    for (Member member : state.getMembers()) {
      // In a large cluster each node watches only some of the others.
      boolean silent =
          cluster.failureDetector().isMonitoring(member.address())
              ? !cluster.failureDetector().isAvailable(member.address())
              : state.getUnreachable().contains(member) && !member.equals(cluster.selfMember());
      if (!member.status().equals(MemberStatus.down())) {
        members.add(
            new WireMessage.Peer(
                Endpoint.of(member.address()).toString(),
                member.uniqueAddress().longUid(),
                started(member),
                silent ? WireMessage.Status.UNREACHABLE : status(member.status())));
      }
    }
    return members;
  }

  public static Stream<WireMessage.Peer> working(List<WireMessage.Peer> members) {
    return members.stream().filter(peer -> peer.status() == WireMessage.Status.UP);
  }

  static boolean has(List<WireMessage.Peer> members, long incarnation) {
    return members.stream().anyMatch(peer -> peer.incarnation() == incarnation);
  }

  /** Whether the node that gave this census is up in a cluster, and so can admit others. */
  static boolean admits(WireMessage.NodeReport census) {
    return working(census.members()).anyMatch(peer -> peer.address().equals(census.node()));
  }

  /**
   * Slow gossip can make two views differ for a while, so only two facts count: that the other
   * cluster has downed this very incarnation, or that the two have no member in common.
   */
  static Verdict judge(List<WireMessage.Peer> ours, long self, WireMessage.NodeReport census) {
    List<WireMessage.Peer> theirs = census.members();
    if (!admits(census) || has(theirs, self)) {
      return Verdict.STAY;
    }
    if (theirs.stream().noneMatch(peer -> has(ours, peer.incarnation()))) {
      return BY_STRENGTH.compare(theirs, ours) > 0 ? Verdict.REJOIN : Verdict.STAY;
    }
    if (Arrays.stream(census.downed()).noneMatch(incarnation -> incarnation == self)) {
      return Verdict.STAY;
    }
    long onOurSide = working(ours).filter(peer -> !has(theirs, peer.incarnation())).count();
    return onOurSide > working(theirs).count() ? Verdict.DOWN_THEM : Verdict.REJOIN;
  }

  /**
   * Artery reports that a member will no longer talk to this node, which means that it has downed
   * it. This node stays only if most of the cluster is still with it.
   */
  static Verdict judgeQuarantine(List<WireMessage.Peer> ours, long other) {
    if (ours.stream()
        .noneMatch(
            peer -> peer.incarnation() == other && peer.status() != WireMessage.Status.LEAVING)) {
      return Verdict.STAY;
    }
    long onOurSide = working(ours).filter(peer -> peer.incarnation() != other).count();
    return 2 * onOurSide > ours.size() ? Verdict.DOWN_THEM : Verdict.REJOIN;
  }

  private static long started(Member member) {
    return member.getRoles().stream()
        .filter(role -> role.matches(STARTED_ROLE + "\\d{1,18}"))
        .mapToLong(role -> Long.parseLong(role.substring(STARTED_ROLE.length())))
        .findAny()
        .orElse(0);
  }

  private static WireMessage.Status status(MemberStatus status) {
    if (status.equals(MemberStatus.up()) || status.equals(MemberStatus.weaklyUp())) {
      return WireMessage.Status.UP;
    }
    return status.equals(MemberStatus.joining())
        ? WireMessage.Status.JOINING
        : WireMessage.Status.LEAVING;
  }
}
