package dev.troupe.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.DistanceTargets;
import dev.troupe.protocol.DistanceQuery;
import dev.troupe.protocol.DistanceTableQuery;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An actor that answers {@link DistanceTableQuery}s. Any number of them may share one index. It
 * computes on its own dispatcher, so give it one for blocking work if the tables are large.
 */
public final class DistanceTableOracle {
  private DistanceTableOracle() {}

  /** An oracle whose targets are all vertices, unless a query names others. */
  public static Behavior<DistanceTableQuery> create(DistanceIndex index) {
    return create(index, index.targets(IntStream.range(0, index.vertexCount()).toArray()));
  }

  /** An oracle for targets that were prepared from this index, unless a query names others. */
  public static Behavior<DistanceTableQuery> create(DistanceIndex index, DistanceTargets targets) {
    return Behaviors.receiveMessage(
        query -> {
          query.replyTo().tell(answer(index, targets, query));
          return Behaviors.same();
        });
  }

  private static DistanceTableQuery.Reply answer(
      DistanceIndex index, DistanceTargets prepared, DistanceTableQuery query) {
    Optional<String> unknown =
        Stream.concat(query.sources().stream(), query.targets().orElse(List.of()).stream())
            .filter(name -> index.find(name).isEmpty())
            .findFirst();
    if (unknown.isPresent()) {
      return new DistanceTableQuery.UnknownVertex(unknown.get());
    }
    DistanceTargets targets =
        query
            .targets()
            .map(names -> index.targets(names.stream().mapToInt(index::vertex).toArray()))
            .orElse(prepared);
    List<DistanceQuery.Measured> entries = new ArrayList<>();
    for (String source : query.sources()) {
      DistanceRow row = row(targets, index.vertex(source), query);
      for (int i = 0; i < row.size(); i++) {
        entries.add(new DistanceQuery.Measured(source, index.name(row.target(i)), row.distance(i)));
      }
    }
    return new DistanceTableQuery.Table(Collections.unmodifiableList(entries));
  }

  private static DistanceRow row(DistanceTargets targets, int source, DistanceTableQuery query) {
    if (query.nearest().isPresent()) {
      return targets.nearest(
          source, query.nearest().getAsInt(), query.within().orElse(Double.POSITIVE_INFINITY));
    }
    return query.within().isPresent()
        ? targets.within(source, query.within().getAsDouble())
        : targets.from(source);
  }
}
