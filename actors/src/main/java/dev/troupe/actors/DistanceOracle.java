package dev.troupe.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.protocol.DistanceQuery;
import java.util.OptionalInt;

/** An actor that answers {@link DistanceQuery}s. Any number of them may share one index. */
public final class DistanceOracle {
  private DistanceOracle() {}

  /** An oracle for this index. */
  public static Behavior<DistanceQuery> create(DistanceIndex index) {
    return Behaviors.receiveMessage(
        query -> {
          query.replyTo().tell(answer(index, query.source(), query.target()));
          return Behaviors.same();
        });
  }

  private static DistanceQuery.Reply answer(DistanceIndex index, String source, String target) {
    OptionalInt from = index.find(source);
    OptionalInt to = index.find(target);
    if (from.isEmpty() || to.isEmpty()) {
      return new DistanceQuery.UnknownVertex(from.isEmpty() ? source : target);
    }
    return new DistanceQuery.Measured(
        source, target, index.distance(from.getAsInt(), to.getAsInt()));
  }
}
