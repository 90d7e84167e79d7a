package dev.troupe.actors.internal.cluster.client;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.WithTestKit;
import dev.troupe.actors.internal.cluster.LinkTimeouts;
import dev.troupe.actors.internal.cluster.ReliableChannel;
import dev.troupe.actors.internal.scheduler.RemoteNodes;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.protocol.internal.wire.SessionMessage;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NodeLinkPoolTest extends WithTestKit {
  private final TestProbe<WireMessage.NodeRequest> acceptor = kit.createTestProbe();
  private final TestProbe<WireMessage.Frame> session = kit.createTestProbe();
  private final TestProbe<RemoteNodes> reports = kit.createTestProbe();
  private final TestProbe<String> callbacks = kit.createTestProbe();

  @Test
  void aNodeHearsHowEveryJobEndedBeforeItsLinkCloses() {
    ActorRef<NodeLinkPool.Message> pool =
        kit.spawn(
            NodeLinkPool.create(
                RuntimeEnvironment.REAL,
                new LinkTimeouts(Integer.MAX_VALUE, Integer.MAX_VALUE),
                reports.ref()::tell));
    pool.tell(new NodeLinkPool.NodeAnswered("node", acceptor.ref(), List.of()));
    ActorRef<WireMessage.Frame> link = acceptor.expectMessageClass(WireMessage.Open.class).client();
    link.tell(new WireMessage.Opened(session.ref(), 1, 1 << 20, 1 << 20, "blocks"));
    WorkerNode node = reports.receiveMessage().nodes().get(0);
    // These are more than the link may send before the node acknowledges any.
    List<SessionMessage.JobEnded> ends =
        LongStream.range(0, 100)
            .mapToObj(id -> new SessionMessage.JobEnded(new JobId(id), "cancelled"))
            .toList();

    ends.forEach(end -> node.announceEnd(end.job(), end.outcome()));
    pool.tell(new NodeLinkPool.Close(() -> callbacks.ref().tell("closed")));

    assertThat(receiveUntilClosed(link)).isEqualTo(ends);
    callbacks.expectMessage("closed");
  }

  private List<SessionMessage> receiveUntilClosed(ActorRef<WireMessage.Frame> link) {
    MessageCodec codec = new MessageCodec();
    List<SessionMessage> received = new ArrayList<>();
    ReliableChannel channel =
        new ReliableChannel(
            link::tell, message -> received.add(codec.decode(message)), 1 << 20, () -> {});
    for (WireMessage.Frame frame = session.receiveMessage();
        !(frame instanceof WireMessage.Closed);
        frame = session.receiveMessage()) {
      channel.receive(frame);
    }
    return received;
  }
}
