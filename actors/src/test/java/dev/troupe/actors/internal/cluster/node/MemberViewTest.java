package dev.troupe.actors.internal.cluster.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.actors.internal.cluster.node.MemberView.Decision;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules by which a node joins, downs another, or starts again. */
class MemberViewTest {
  private static final WireMessage.Peer OLD =
      new WireMessage.Peer("c:1", 1, 100, WireMessage.Status.UP);
  private static final WireMessage.Peer YOUNG =
      new WireMessage.Peer("a:1", 2, 200, WireMessage.Status.UP);
  private static final WireMessage.Peer THIRD =
      new WireMessage.Peer("b:1", 3, 300, WireMessage.Status.UP);
  private static final Duration LONG = Duration.ofMinutes(1);

  @Test
  void aNodeStaysWhileAnotherMerelyHasNotHeardOfIt() {
    assertThat(decide(THIRD, List.of(OLD, YOUNG, THIRD), reportOf(List.of(OLD, YOUNG))))
        .isEqualTo(Decision.STAY);
  }

  @Test
  void aNodeThatWasDownedWhilePausedStartsAgainAndTheOtherStays() {
    assertThat(decide(OLD, List.of(OLD, YOUNG), reportOf(List.of(YOUNG), OLD)))
        .isEqualTo(Decision.REJOIN);
    assertThat(decide(YOUNG, List.of(YOUNG), reportOf(List.of(OLD, YOUNG))))
        .isEqualTo(Decision.STAY);
  }

  @Test
  void aMajorityDownsTheNodeThatHasDownedIt() {
    List<WireMessage.Peer> all = List.of(OLD, YOUNG, THIRD);
    assertThat(decide(YOUNG, all, reportOf(List.of(OLD), YOUNG, THIRD)))
        .isEqualTo(Decision.DOWN_OTHER_SIDE);
    assertThat(MemberView.decideOnQuarantine(all, OLD.incarnation()))
        .isEqualTo(Decision.DOWN_OTHER_SIDE);
  }

  @Test
  void aQuarantineCountsOnlyFromAMember() {
    assertThat(MemberView.decideOnQuarantine(List.of(OLD, YOUNG), YOUNG.incarnation()))
        .isEqualTo(Decision.REJOIN);
    assertThat(MemberView.decideOnQuarantine(List.of(OLD), YOUNG.incarnation()))
        .isEqualTo(Decision.STAY);
  }

  @Test
  void ofTwoClustersTheSmallerOrElseTheYoungerGivesWay() {
    assertThat(decide(YOUNG, List.of(YOUNG), reportOf(List.of(OLD)))).isEqualTo(Decision.REJOIN);
    assertThat(decide(OLD, List.of(OLD), reportOf(List.of(YOUNG)))).isEqualTo(Decision.STAY);
    assertThat(decide(OLD, List.of(OLD), reportOf(List.of(YOUNG, THIRD))))
        .isEqualTo(Decision.REJOIN);
  }

  @Test
  void aSilentNodeIsDownedOnlyAfterAWhileAndIfNobodyElseHearsIt() {
    WireMessage.Peer silent =
        new WireMessage.Peer(THIRD.address(), 3, 300, WireMessage.Status.UNREACHABLE);
    List<WireMessage.Peer> ours = List.of(OLD, YOUNG, silent);
    FailedNodeDowning downing = new FailedNodeDowning(Duration.ofSeconds(10));
    assertThat(downing.membersToDown(ours, List.of(), LONG)).isEmpty();
    Duration later = LONG.plusSeconds(10);
    assertThat(downing.membersToDown(ours, List.of(reportOf(List.of(YOUNG, THIRD))), later))
        .isEmpty();
    assertThat(downing.membersToDown(ours, List.of(reportOf(List.of(YOUNG, silent))), later))
        .containsExactly(silent);
    downing.membersToDown(List.of(OLD, YOUNG, THIRD), List.of(), later);
    assertThat(downing.membersToDown(ours, List.of(), later.plusSeconds(1))).isEmpty();
  }

  @Test
  void aNewcomerJoinsTheGreatestClusterThatAnswers() {
    ClusterJoiner joiner = new ClusterJoiner("d:1", true);
    assertThat(joiner.choose(List.of(reportOf(List.of(OLD))), 2, true, LONG)).isEmpty();
    assertThat(
            joiner.choose(
                List.of(reportOf(List.of(OLD)), reportOf(List.of(YOUNG, THIRD))), 2, true, LONG))
        .contains(YOUNG.address());
  }

  @Test
  void ofNodesThatStartTogetherOnlyTheFirstStartsACluster() {
    List<WireMessage.NodeReport> other =
        List.of(new WireMessage.NodeReport("b:1", 1, null, List.of(), new long[0], true));
    assertThat(new ClusterJoiner("a:1", true).choose(other, 1, true, Duration.ZERO)).isEmpty();
    assertThat(new ClusterJoiner("a:1", true).choose(other, 1, true, LONG)).contains("a:1");
    assertThat(new ClusterJoiner("a:1", true).choose(other, 1, false, LONG)).isEmpty();
    assertThat(new ClusterJoiner("c:1", true).choose(other, 1, true, LONG)).isEmpty();
  }

  private static Decision decide(
      WireMessage.Peer self, List<WireMessage.Peer> ours, WireMessage.NodeReport report) {
    return MemberView.decide(ours, self.incarnation(), report);
  }

  /** The report of the first of these members. */
  private static WireMessage.NodeReport reportOf(
      List<WireMessage.Peer> members, WireMessage.Peer... downed) {
    long[] incarnations = Stream.of(downed).mapToLong(WireMessage.Peer::incarnation).toArray();
    return new WireMessage.NodeReport(
        members.get(0).address(), 1, null, members, incarnations, true);
  }
}
