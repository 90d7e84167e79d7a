package dev.troupe.actors.internal.cluster.node;

import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides which cluster a node should join, or whether it should start one, from the {@link
 * WireMessage.NodeReport}s that it has recently received. Time is counted in timer ticks, so it
 * does not advance while the process is paused.
 */
final class ClusterJoiner {
  /** After the first cluster has answered, how long to wait for an answer from a larger one. */
  private static final Duration LARGER_CLUSTER_WAIT = Duration.ofSeconds(1);

  /**
   * How long a node without seeds waits before it starts a cluster. If the node was killed and
   * restarted, its former cluster can contact it in this time.
   */
  private static final Duration WAIT_WITHOUT_SEEDS = Duration.ofSeconds(2);

  /** How long a node that has other nodes to ask looks for a cluster before it starts one. */
  private static final Duration WAIT_WITH_SEEDS = Duration.ofSeconds(5);

  private final String self;
  private final boolean hasOthersToAsk;
  private @Nullable Duration firstClusterFound;

  ClusterJoiner(String self, boolean hasOthersToAsk) {
    this.self = self;
    this.hasOthersToAsk = hasOthersToAsk;
  }

  /**
   * Returns the address to join, or empty to keep waiting. The node's own address means that it
   * should start a cluster. If several nodes may start one, only the one with the lowest address
   * does, so that no node has to restart later to merge two clusters.
   */
  Optional<String> choose(
      Collection<WireMessage.NodeReport> answers,
      int asked,
      boolean mayStartCluster,
      Duration searched) {
    Optional<WireMessage.NodeReport> best =
        answers.stream()
            .filter(MemberView::isUpInCluster)
            .max(
                Comparator.comparing(
                    WireMessage.NodeReport::members, MemberView.BY_MERGE_PRIORITY));
    if (best.isPresent()) {
      firstClusterFound = Objects.requireNonNullElse(firstClusterFound, searched);
      boolean enoughAnswers =
          answers.size() >= asked
              || searched.minus(firstClusterFound).compareTo(LARGER_CLUSTER_WAIT) >= 0;
      return best.map(WireMessage.NodeReport::node).filter(node -> enoughAnswers);
    }
    boolean anotherWillStart =
        answers.stream()
            .anyMatch(
                other ->
                    !other.members().isEmpty()
                        || (other.mayStartCluster() && other.node().compareTo(self) < 0));
    boolean searchedEnough =
        searched.compareTo(hasOthersToAsk ? WAIT_WITH_SEEDS : WAIT_WITHOUT_SEEDS) >= 0;
    return mayStartCluster && searchedEnough && !anotherWillStart
        ? Optional.of(self)
        : Optional.empty();
  }
}
