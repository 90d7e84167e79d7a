package dev.troupe.actors.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.actors.internal.cluster.MemberView.Verdict;
import dev.troupe.protocol.internal.wire.Wire;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules by which a node joins, downs another, or starts again. */
class MemberViewTest {
  private static final Wire.Peer OLD = new Wire.Peer("c:1", 1, 100, Wire.Status.UP);
  private static final Wire.Peer YOUNG = new Wire.Peer("a:1", 2, 200, Wire.Status.UP);
  private static final Wire.Peer THIRD = new Wire.Peer("b:1", 3, 300, Wire.Status.UP);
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
    List<Wire.Peer> all = List.of(OLD, YOUNG, THIRD);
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
    Wire.Peer silent = new Wire.Peer(THIRD.address(), 3, 300, Wire.Status.UNREACHABLE);
    List<Wire.Peer> ours = List.of(OLD, YOUNG, silent);
    Downing downing = new Downing(Duration.ofSeconds(10));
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
    List<Wire.Census> other =
        List.of(new Wire.Census("b:1", 1, null, List.of(), new long[0], true));
    assertThat(new ClusterJoiner("a:1", true).choose(other, 1, true, Duration.ZERO)).isEmpty();
    assertThat(new ClusterJoiner("a:1", true).choose(other, 1, true, LONG)).contains("a:1");
    assertThat(new ClusterJoiner("a:1", true).choose(other, 1, false, LONG)).isEmpty();
    assertThat(new ClusterJoiner("c:1", true).choose(other, 1, true, LONG)).isEmpty();
  }

  private static Verdict judge(Wire.Peer self, List<Wire.Peer> ours, Wire.Census census) {
    return MemberView.judge(ours, self.incarnation(), census);
  }

  /** The census of the first of these members. */
  private static Wire.Census census(List<Wire.Peer> members, Wire.Peer... downed) {
    long[] incarnations = Stream.of(downed).mapToLong(Wire.Peer::incarnation).toArray();
    return new Wire.Census(members.get(0).address(), 1, null, members, incarnations, true);
  }
}
