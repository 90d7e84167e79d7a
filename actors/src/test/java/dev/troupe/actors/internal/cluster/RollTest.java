package dev.troupe.actors.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.protocol.internal.wire.Wire;
import java.util.List;
import org.junit.jupiter.api.Test;

class RollTest {
  private static final Wire.Peer FIRST = new Wire.Peer("a:1", 1, true, Roll.UP);
  private static final Wire.Peer SECOND = new Wire.Peer("b:1", 2, true, Roll.UP);
  private static final Wire.Peer CLIENT = new Wire.Peer("c:1", 3, false, Roll.UP);

  @Test
  void aClientWithoutNodesStartsAgainForANodeThatItSawRemovedAndThatStillListsIt() {
    assertThat(yields(CLIENT, List.of(CLIENT), FIRST, CLIENT)).isTrue();
  }

  @Test
  void aClientStaysWhileItHasANodeOrMerelyCannotReachOne() {
    Wire.Peer silent = new Wire.Peer(FIRST.address(), FIRST.incarnation(), true, Roll.UNREACHABLE);

    assertThat(yields(CLIENT, List.of(SECOND, CLIENT), FIRST, CLIENT)).isFalse();
    assertThat(yields(CLIENT, List.of(silent, CLIENT), FIRST, CLIENT)).isFalse();
  }

  @Test
  void aMemberThatItsOwnNodeNoLongerListsStartsAgain() {
    assertThat(yields(FIRST, List.of(FIRST, SECOND, CLIENT), SECOND)).isTrue();
    assertThat(yields(CLIENT, List.of(SECOND, CLIENT), SECOND)).isTrue();
  }

  @Test
  void ofTwoEqualHalvesJustOneYields() {
    assertThat(yields(SECOND, List.of(SECOND), FIRST)).isTrue();
    assertThat(yields(FIRST, List.of(FIRST), SECOND)).isFalse();
  }

  /** The census is that of the first of their members. */
  private static boolean yields(Wire.Peer self, List<Wire.Peer> ours, Wire.Peer... theirs) {
    return Roll.yields(
        ours,
        self.incarnation(),
        self.isNode(),
        new Wire.Census(theirs[0].address(), 1, List.of(theirs)));
  }
}
