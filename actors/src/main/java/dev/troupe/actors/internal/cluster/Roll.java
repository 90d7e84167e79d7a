package dev.troupe.actors.internal.cluster;

import akka.cluster.ClusterEvent;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import akka.cluster.UniqueAddress;
import akka.cluster.typed.Cluster;
import dev.troupe.protocol.internal.wire.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/** The members of a cluster as plain data, and which of two clusters should yield to the other. */
final class Roll {
  static final String NODE_ROLE = "worker";
  static final String UP = "up";
  static final String UNREACHABLE = "unreachable";

  private Roll() {}

  static List<Wire.Peer> of(Cluster cluster) {
    ClusterEvent.CurrentClusterState state = cluster.state();
    Set<UniqueAddress> silent =
        state.getUnreachable().stream().map(Member::uniqueAddress).collect(Collectors.toSet());
    return StreamSupport.stream(state.getMembers().spliterator(), false)
        .filter(member -> !member.status().equals(MemberStatus.down()))
        .map(
            member ->
                new Wire.Peer(
                    Endpoint.of(member.address()).toString(),
                    member.uniqueAddress().longUid(),
                    member.hasRole(NODE_ROLE),
                    silent.contains(member.uniqueAddress())
                        ? UNREACHABLE
                        : status(member.status())))
        .toList();
  }

  static boolean isWorking(Wire.Peer peer) {
    return peer.isNode() && peer.status().equals(UP);
  }

  static boolean has(List<Wire.Peer> members, long incarnation) {
    return members.stream().anyMatch(peer -> peer.incarnation() == incarnation);
  }

  /**
   * The cluster with more nodes prevails, then that with more clients, then the earliest address.
   */
  static boolean prevails(List<Wire.Peer> one, List<Wire.Peer> other) {
    String[] ones = nodes(one);
    String[] others = nodes(other);
    if (ones.length != others.length) {
      return ones.length > others.length;
    }
    return one.size() != other.size()
        ? one.size() > other.size()
        : Arrays.compare(ones, others) < 0;
  }

  /** Whether a member should leave the cluster that it sees for the one that a node reports. */
  static boolean yields(
      List<Wire.Peer> ours, long incarnation, boolean isNode, Wire.Census census) {
    List<Wire.Peer> theirs = census.members();
    if (theirs.stream().noneMatch(Roll::isWorking)) {
      return false;
    }
    boolean stranded = !isNode && ours.stream().noneMatch(Roll::isWorking);
    boolean knowsThem =
        theirs.stream()
            .anyMatch(
                peer -> peer.address().equals(census.node()) && has(ours, peer.incarnation()));
    if (has(theirs, incarnation)) {
      // A node that woke from a pause may still list a client that has seen it removed. The client
      // answers its heartbeats but not its gossip, so that node admits nobody until the client
      // goes.
      return stranded && !knowsThem;
    }
    return knowsThem || stranded || (isNode && prevails(theirs, ours));
  }

  private static String[] nodes(List<Wire.Peer> members) {
    return members.stream()
        .filter(Roll::isWorking)
        .map(Wire.Peer::address)
        .sorted()
        .toArray(String[]::new);
  }

  private static String status(MemberStatus status) {
    if (status.equals(MemberStatus.up()) || status.equals(MemberStatus.weaklyUp())) {
      return UP;
    }
    return status.equals(MemberStatus.joining()) ? "joining" : "leaving";
  }
}
