package dev.troupe.actors.internal.cluster.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.protocol.internal.wire.SessionMessage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PieceDirectoryTest {

  private static final String CLIENT = "client";

  private final PieceDirectory directory = new PieceDirectory();
  private final Map<String, PieceDirectory.Member> nodes = new HashMap<>();

  /** The source that each node was last given. */
  private final Map<String, String> sources = new TreeMap<>();

  @Test
  void aPieceLeavesTheClientOnceAndEachHolderServesTwoAtATime() {
    Stream.of("a", "b", "c", "d").forEach(this::request);
    assertThat(sources).isEqualTo(Map.of("a", CLIENT));

    end("a", SessionMessage.FetchOutcome.RECEIVED);
    assertThat(sources).isEqualTo(Map.of("b", "a", "c", "a"));

    end("b", SessionMessage.FetchOutcome.RECEIVED);
    assertThat(sources).isEqualTo(Map.of("c", "a", "d", "b"));
  }

  @Test
  void theNextNodeGetsThePieceIfTheFirstIsLostOrHasEvictedIt() {
    Stream.of("a", "b", "c").forEach(this::request);

    directory.leave(nodes.get("a"));
    assertThat(sources).containsEntry("b", CLIENT).doesNotContainKey("c");

    end("b", SessionMessage.FetchOutcome.RECEIVED);
    end("c", SessionMessage.FetchOutcome.PEER_LACKED_IT);
    request("c");
    assertThat(sources).containsEntry("c", CLIENT);
  }

  @Test
  void aNodeThatCouldNotReachItsPeerIsServedByTheClientForAWhile() {
    for (String holder : List.of("a", "b")) {
      request(holder);
      end(holder, SessionMessage.FetchOutcome.RECEIVED);
    }
    request("c");
    end("c", SessionMessage.FetchOutcome.PEER_FAILED);

    request("c");
    assertThat(sources).containsEntry("c", CLIENT);

    end("c", SessionMessage.FetchOutcome.ABANDONED);
    IntStream.range(0, PieceDirectory.TICKS_WITHOUT_PEERS)
        .forEach(tick -> directory.tick(nodes.get("c")));
    request("c");
    assertThat(sources).containsEntry("c", "b");
  }

  private void request(String node) {
    directory.request(
        nodes.computeIfAbsent(node, PieceDirectory.Member::new),
        "key",
        peer -> sources.put(node, peer.orElse(CLIENT)));
  }

  private void end(String node, SessionMessage.FetchOutcome outcome) {
    sources.remove(node);
    directory.fetchEnded(nodes.get(node), "key", outcome);
  }
}
