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
 * Reads the cluster membership as this node sees it, and decides what to do when another node's
 * view differs.
 */
public final class MemberView {
  /** What a node should do after comparing its own view with another node's. */
  enum Decision {
    /**
     * Do nothing: both nodes are in the same cluster, or it is the other node that has to rejoin.
     */
    STAY,
    /**
     * Restart the ActorSystem and join again, because this node was removed or is in the weaker of
     * two clusters.
     */
    REJOIN,
    /** Down the other side: it has downed this node, but it has fewer nodes than this side. */
    DOWN_OTHER_SIDE
  }

  /**
   * The prefix of the role that holds a member's start time. Roles are the only custom data about a
   * member that Akka's gossip carries.
   */
  public static final String STARTED_ROLE = "started-";

  /**
   * Orders clusters by which should survive a merge. The one with more members that are up is
   * greater. Ties go to the one with the oldest such member, and then to the one with the lowest
   * address.
   */
  public static final Comparator<List<WireMessage.Peer>> BY_MERGE_PRIORITY =
      Comparator.<List<WireMessage.Peer>>comparingLong(members -> upMembers(members).count())
          .thenComparing(
              members -> upMembers(members).mapToLong(WireMessage.Peer::started).min().orElse(0),
              Comparator.reverseOrder())
          .thenComparing(
              members ->
                  upMembers(members)
                      .map(WireMessage.Peer::address)
                      .min(String::compareTo)
                      .orElse(""),
              Comparator.reverseOrder());

  private MemberView() {}

  /**
   * Lists the members that are not down. A member that this node monitors counts as unreachable
   * only if this node's own failure detector says so.
   */
  static List<WireMessage.Peer> of(akka.cluster.Cluster cluster) {
    ClusterEvent.CurrentClusterState state = cluster.state();
    List<WireMessage.Peer> members = new ArrayList<>();
    for (Member member : state.getMembers()) {
      // In a large cluster each node monitors only some of the others. For the rest, this uses the
      // reachability from Akka's gossip.
      boolean unreachable =
          cluster.failureDetector().isMonitoring(member.address())
              ? !cluster.failureDetector().isAvailable(member.address())
              : state.getUnreachable().contains(member) && !member.equals(cluster.selfMember());
      if (!member.status().equals(MemberStatus.down())) {
        members.add(
            new WireMessage.Peer(
                Endpoint.of(member.address()).toString(),
                member.uniqueAddress().longUid(),
                started(member),
                unreachable ? WireMessage.Status.UNREACHABLE : status(member.status())));
      }
    }
    return members;
  }

  public static Stream<WireMessage.Peer> upMembers(List<WireMessage.Peer> members) {
    return members.stream().filter(peer -> peer.status() == WireMessage.Status.UP);
  }

  static boolean has(List<WireMessage.Peer> members, long incarnation) {
    return members.stream().anyMatch(peer -> peer.incarnation() == incarnation);
  }

  /** Whether the node that sent this report is up in a cluster, and so can admit others. */
  static boolean isUpInCluster(WireMessage.NodeReport report) {
    return upMembers(report.members()).anyMatch(peer -> peer.address().equals(report.node()));
  }

  /**
   * Compares this node's view with another node's report. Slow gossip can make two views differ for
   * a while, so only two facts lead to an action: the other cluster has downed this incarnation of
   * the node, or the two clusters have no member in common.
   */
  static Decision decide(List<WireMessage.Peer> ours, long self, WireMessage.NodeReport report) {
    List<WireMessage.Peer> theirs = report.members();
    if (!isUpInCluster(report) || has(theirs, self)) {
      return Decision.STAY;
    }
    if (theirs.stream().noneMatch(peer -> has(ours, peer.incarnation()))) {
      return BY_MERGE_PRIORITY.compare(theirs, ours) > 0 ? Decision.REJOIN : Decision.STAY;
    }
    if (Arrays.stream(report.downed()).noneMatch(incarnation -> incarnation == self)) {
      return Decision.STAY;
    }
    long onOurSide = upMembers(ours).filter(peer -> !has(theirs, peer.incarnation())).count();
    return onOurSide > upMembers(theirs).count() ? Decision.DOWN_OTHER_SIDE : Decision.REJOIN;
  }

  /**
   * Decides what to do when another member has quarantined this node, which means that it has
   * downed this node. This node stays, and downs the other, only if more than half of the members
   * are up without counting the other. A quarantine by a non-member or by a leaving member is
   * ignored.
   */
  static Decision decideOnQuarantine(List<WireMessage.Peer> ours, long other) {
    if (ours.stream()
        .noneMatch(
            peer -> peer.incarnation() == other && peer.status() != WireMessage.Status.LEAVING)) {
      return Decision.STAY;
    }
    long onOurSide = upMembers(ours).filter(peer -> peer.incarnation() != other).count();
    return 2 * onOurSide > ours.size() ? Decision.DOWN_OTHER_SIDE : Decision.REJOIN;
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
