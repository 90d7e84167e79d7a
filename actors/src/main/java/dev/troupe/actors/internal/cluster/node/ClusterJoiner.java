package dev.troupe.actors.internal.cluster.node;

import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a node that is in no cluster goes, from the censuses that it has lately heard. Time
 * is counted in ticks, which stand still while the node is paused.
 */
final class ClusterJoiner {
  /** How long the first answer of a cluster waits for those of a greater one. */
  private static final Duration COMPARING = Duration.ofSeconds(1);

  /** A node without seeds listens this long for the cluster that it was in before it was killed. */
  private static final Duration LISTENING = Duration.ofSeconds(2);

  private static final Duration SEARCHING = Duration.ofSeconds(5);

  private final String self;
  private final boolean hasOthersToAsk;
  private @Nullable Duration firstClusterFound;

  ClusterJoiner(String self, boolean hasOthersToAsk) {
    this.self = self;
    this.hasOthersToAsk = hasOthersToAsk;
  }

  /**
   * The node to join, which is this one itself if it should start a cluster. Of several that may
   * start one, only that with the lowest address does, so that none has to start again to merge.
   */
  Optional<String> choose(
      Collection<WireMessage.NodeReport> answers,
      int asked,
      boolean mayStartCluster,
      Duration searched) {
    Optional<WireMessage.NodeReport> best =
        answers.stream()
            .filter(MemberView::admits)
            .max(Comparator.comparing(WireMessage.NodeReport::members, MemberView.BY_STRENGTH));
    if (best.isPresent()) {
      firstClusterFound = Objects.requireNonNullElse(firstClusterFound, searched);
      boolean heardEnough =
          answers.size() >= asked || searched.minus(firstClusterFound).compareTo(COMPARING) >= 0;
      return best.map(WireMessage.NodeReport::node).filter(node -> heardEnough);
    }
    boolean anotherWill =
        answers.stream()
            .anyMatch(
                other ->
                    !other.members().isEmpty()
                        || (other.mayStartCluster() && other.node().compareTo(self) < 0));
    boolean searchedEnough = searched.compareTo(hasOthersToAsk ? SEARCHING : LISTENING) >= 0;
    return mayStartCluster && searchedEnough && !anotherWill ? Optional.of(self) : Optional.empty();
  }
}
