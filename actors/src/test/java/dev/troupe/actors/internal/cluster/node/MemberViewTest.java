package dev.troupe.actors.internal.cluster.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.actors.internal.cluster.node.MemberView.Verdict;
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
    assertThat(judge(THIRD, List.of(OLD, YOUNG, THIRD), census(List.of(OLD, YOUNG))))
        .isEqualTo(Verdict.STAY);
  }

  @Test
  void aNodeThatWasDownedWhilePausedStartsAgainAndTheOtherStays() {
    assertThat(judge(OLD, List.of(OLD, YOUNG), census(List.of(YOUNG), OLD)))
        .isEqualTo(Verdict.REJOIN);
    assertThat(judge(YOUNG, List.of(YOUNG), census(List.of(OLD, YOUNG)))).isEqualTo(Verdict.STAY);
  }

  @Test
  void aMajorityDownsTheNodeThatHasDownedIt() {
    List<WireMessage.Peer> all = List.of(OLD, YOUNG, THIRD);
    assertThat(judge(YOUNG, all, census(List.of(OLD), YOUNG, THIRD))).isEqualTo(Verdict.DOWN_THEM);
    assertThat(MemberView.judgeQuarantine(all, OLD.incarnation())).isEqualTo(Verdict.DOWN_THEM);
  }

  @Test
  void aQuarantineCountsOnlyFromAMember() {
    assertThat(MemberView.judgeQuarantine(List.of(OLD, YOUNG), YOUNG.incarnation()))
        .isEqualTo(Verdict.REJOIN);
    assertThat(MemberView.judgeQuarantine(List.of(OLD), YOUNG.incarnation()))
        .isEqualTo(Verdict.STAY);
  }

  @Test
  void ofTwoClustersTheSmallerOrElseTheYoungerGivesWay() {
    assertThat(judge(YOUNG, List.of(YOUNG), census(List.of(OLD)))).isEqualTo(Verdict.REJOIN);
    assertThat(judge(OLD, List.of(OLD), census(List.of(YOUNG)))).isEqualTo(Verdict.STAY);
    assertThat(judge(OLD, List.of(OLD), census(List.of(YOUNG, THIRD)))).isEqualTo(Verdict.REJOIN);
  }

  @Test
  void aSilentNodeIsDownedOnlyAfterAWhileAndIfNobodyElseHearsIt() {
    WireMessage.Peer silent =
        new WireMessage.Peer(THIRD.address(), 3, 300, WireMessage.Status.UNREACHABLE);
    List<WireMessage.Peer> ours = List.of(OLD, YOUNG, silent);
    FailedNodeDowning downing = new FailedNodeDowning(Duration.ofSeconds(10));
    assertThat(downing.overdue(ours, List.of(), LONG)).isEmpty();
    Duration later = LONG.plusSeconds(10);
    assertThat(downing.overdue(ours, List.of(census(List.of(YOUNG, THIRD))), later)).isEmpty();
    assertThat(downing.overdue(ours, List.of(census(List.of(YOUNG, silent))), later))
        .containsExactly(silent);
    downing.overdue(List.of(OLD, YOUNG, THIRD), List.of(), later);
    assertThat(downing.overdue(ours, List.of(), later.plusSeconds(1))).isEmpty();
  }

  @Test
  void aNewcomerJoinsTheGreatestClusterThatAnswers() {
    ClusterJoiner joiner = new ClusterJoiner("d:1", true);
    assertThat(joiner.choose(List.of(census(List.of(OLD))), 2, true, LONG)).isEmpty();
    assertThat(
            joiner.choose(
                List.of(census(List.of(OLD)), census(List.of(YOUNG, THIRD))), 2, true, LONG))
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

  private static Verdict judge(
      WireMessage.Peer self, List<WireMessage.Peer> ours, WireMessage.NodeReport census) {
    return MemberView.judge(ours, self.incarnation(), census);
  }

  /** The census of the first of these members. */
  private static WireMessage.NodeReport census(
      List<WireMessage.Peer> members, WireMessage.Peer... downed) {
    long[] incarnations = Stream.of(downed).mapToLong(WireMessage.Peer::incarnation).toArray();
    return new WireMessage.NodeReport(
        members.get(0).address(), 1, null, members, incarnations, true);
  }
}
