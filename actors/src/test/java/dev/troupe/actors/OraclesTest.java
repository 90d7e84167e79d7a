package dev.troupe.actors;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.BehaviorTestKit;
import akka.actor.testkit.typed.javadsl.TestInbox;
import dev.troupe.Troupe;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.job.HubLabels;
import dev.troupe.protocol.DistanceQuery;
import dev.troupe.protocol.DistanceTableQuery;
import dev.troupe.protocol.OracleQuery;
import dev.troupe.protocol.PathQuery;
import dev.troupe.testing.TestGraphs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OraclesTest {
  private static final DistanceIndex INDEX = indexOf("a>b b>c");

  @Test
  void anOracleAnswersByMessage() {
    TestInbox<DistanceQuery.Reply> replies = TestInbox.create();
    BehaviorTestKit<DistanceQuery> oracle = BehaviorTestKit.create(DistanceOracle.create(INDEX));

    oracle.run(new DistanceQuery("a", "c", replies.getRef()));
    oracle.run(new DistanceQuery("a", "z", replies.getRef()));

    assertThat(replies.getAllReceived())
        .containsExactly(fromA("c", 2), new DistanceQuery.UnknownVertex("z"));
  }

  @Test
  void anOracleGivesPaths() {
    TestInbox<PathQuery.Reply> replies = TestInbox.create();
    BehaviorTestKit<OracleQuery> oracle = BehaviorTestKit.create(DistanceOracle.withPaths(INDEX));

    oracle.run(new PathQuery("a", "c", replies.getRef()));
    oracle.run(new PathQuery("c", "a", replies.getRef()));
    oracle.run(new PathQuery("z", "a", replies.getRef()));

    assertThat(replies.getAllReceived())
        .containsExactly(
            new PathQuery.Route("a", "c", 2, List.of("a", "b", "c")),
            new PathQuery.Route("c", "a", Double.POSITIVE_INFINITY, List.of()),
            new PathQuery.UnknownVertex("z"));
  }

  @Test
  void aTableOracleAnswersByMessage() {
    TestInbox<DistanceTableQuery.Reply> replies = TestInbox.create();
    BehaviorTestKit<DistanceTableQuery> oracle =
        BehaviorTestKit.create(DistanceTableOracle.create(INDEX, INDEX.targets(2, 1)));
    DistanceTableQuery query = new DistanceTableQuery(List.of("a"), replies.getRef());

    Stream.of(
            query, query.nearest(1), query.to(List.of("c", "a")).within(1), query.to(List.of("z")))
        .forEach(oracle::run);

    assertThat(replies.getAllReceived())
        .containsExactly(
            new DistanceTableQuery.Table(List.of(fromA("c", 2), fromA("b", 1))),
            new DistanceTableQuery.Table(List.of(fromA("b", 1))),
            new DistanceTableQuery.Table(List.of(fromA("a", 0))),
            new DistanceTableQuery.UnknownVertex("z"));
  }

  private static DistanceQuery.Measured fromA(String target, double distance) {
    return new DistanceQuery.Measured("a", target, distance);
  }

  private static DistanceIndex indexOf(String edges) {
    try (Troupe troupe = Troupe.local()) {
      return troupe.run(HubLabels.of(TestGraphs.of(edges)));
    }
  }
}
