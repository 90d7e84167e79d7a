package dev.troupe.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.protocol.DistanceQuery;
import dev.troupe.protocol.OracleQuery;
import dev.troupe.protocol.PathQuery;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * An actor that answers {@link DistanceQuery}s and {@link PathQuery}s. Any number of them may share
 * one index.
 */
public final class DistanceOracle {
  private DistanceOracle() {}

  /** An oracle for the distances in this index. */
  public static Behavior<DistanceQuery> create(DistanceIndex index) {
    return withPaths(index).narrow();
  }

  /** An oracle for the distances and the shortest paths in this index. */
  public static Behavior<OracleQuery> withPaths(DistanceIndex index) {
    return Behaviors.receiveMessage(
        query -> {
          if (query instanceof DistanceQuery pair) {
            pair.replyTo().tell(distance(index, pair.source(), pair.target()));
          } else if (query instanceof PathQuery pair) {
            pair.replyTo().tell(path(index, pair.source(), pair.target()));
          }
          return Behaviors.same();
        });
  }

  private static DistanceQuery.Reply distance(DistanceIndex index, String source, String target) {
    OptionalInt from = index.find(source);
    OptionalInt to = index.find(target);
    if (from.isEmpty() || to.isEmpty()) {
      return new DistanceQuery.UnknownVertex(from.isEmpty() ? source : target);
    }
    return new DistanceQuery.Measured(
        source, target, index.distance(from.getAsInt(), to.getAsInt()));
  }

  private static PathQuery.Reply path(DistanceIndex index, String source, String target) {
    OptionalInt from = index.find(source);
    OptionalInt to = index.find(target);
    if (from.isEmpty() || to.isEmpty()) {
      return new PathQuery.UnknownVertex(from.isEmpty() ? source : target);
    }
    return new PathQuery.Route(
        source,
        target,
        index.distance(from.getAsInt(), to.getAsInt()),
        IntStream.of(index.path(from.getAsInt(), to.getAsInt())).mapToObj(index::name).toList());
  }
}
