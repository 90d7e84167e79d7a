package dev.troupe.actors.internal.cluster;

import dev.troupe.protocol.internal.NetworkTraffic;
import dev.troupe.protocol.internal.wire.ChunkedMessage;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One end of a reliable, ordered stream of {@link ChunkedMessage}s, built as a sliding-window
 * protocol on top of Artery.
 *
 * <p>Artery drops a message if it is too large, if the outbound queue is full or if the connection
 * is lost, and it only logs that. This class therefore numbers the chunks, limits how many are in
 * flight, and resends those that stay unacknowledged. An idle end sends acknowledgements as its
 * heartbeat.
 */
public final class ReliableChannel {
  public static final Duration TICK = Duration.ofMillis(250);
  public static final int CHUNK_BYTES = 128 << 10;
  static final int WINDOW = 16;

  private static final int TICKS_BEFORE_RESENDING = 8;
  private static final int TICKS_BETWEEN_HEARTBEATS = 2;

  private final Consumer<WireMessage.Frame> peer;
  private final Consumer<ChunkedMessage> receiver;
  private final long maxMessageBytes;
  private final Runnable freeMemory;

  /**
   * Messages that wait to be sent. Each is serialized only when it reaches the head of the queue,
   * so that few serialized messages are in memory at once.
   */
  private final Deque<Supplier<Optional<ChunkedMessage>>> outbox = new ArrayDeque<>();

  private final Deque<byte[]> inFlight = new ArrayDeque<>();
  private @Nullable ChunkedMessage outgoing;
  private ChunkedMessage incoming;
  private long firstInFlight;
  private long received;
  private long acknowledged;
  private int ticksSinceAck;
  private int ticksSinceSend;
  private NetworkTraffic traffic = NetworkTraffic.NONE;

  /**
   * Creates one end of a channel. It calls {@code freeMemory} if the heap has no room for an
   * incoming message.
   */
  public ReliableChannel(
      Consumer<WireMessage.Frame> peer,
      Consumer<ChunkedMessage> receiver,
      long maxMessageBytes,
      Runnable freeMemory) {
    this.peer = peer;
    this.receiver = receiver;
    this.maxMessageBytes = maxMessageBytes;
    this.freeMemory = freeMemory;
    incoming = ChunkedMessage.forReceiving(maxMessageBytes);
  }

  /**
   * Queues a message. The supplier is called when the message reaches the head of the queue, and
   * returns empty if the message is no longer needed by then.
   */
  public void send(Supplier<Optional<ChunkedMessage>> message) {
    outbox.addLast(message);
    fillWindow();
  }

  /** Handles a chunk or an acknowledgement from the other end. */
  public void receive(WireMessage.Frame frame) {
    if (frame instanceof WireMessage.Ack ack) {
      countTraffic(0);
      dropAcknowledged(ack.received());
    } else if (frame instanceof WireMessage.Chunk chunk) {
      countTraffic(chunk.bytes().length);
      accept(chunk);
      dropAcknowledged(chunk.received());
      if (received - acknowledged >= WINDOW / 4) {
        acknowledge();
      }
    }
  }

  /** Sends acknowledgements and resends chunks when they are due. Call it every {@link #TICK}. */
  public void tick() {
    if (acknowledged != received || ++ticksSinceSend >= TICKS_BETWEEN_HEARTBEATS) {
      acknowledge();
    }
    if (!inFlight.isEmpty() && ++ticksSinceAck >= TICKS_BEFORE_RESENDING) {
      ticksSinceAck = 0;
      long number = firstInFlight;
      for (byte[] bytes : inFlight) {
        transmit(number++, bytes);
      }
    }
  }

  /** Whether every message has been sent at least once. */
  public boolean isFlushed() {
    return outgoing == null && outbox.isEmpty();
  }

  /** Tells the other end that this one has ended. */
  public void close() {
    peer.accept(new WireMessage.Closed());
  }

  /** Returns the traffic in both directions since the last call. */
  public NetworkTraffic drainTraffic() {
    NetworkTraffic since = traffic;
    traffic = NetworkTraffic.NONE;
    return since;
  }

  private void accept(WireMessage.Chunk chunk) {
    if (chunk.number() < received) {
      acknowledge(); // The last acknowledgement was lost.
    } else if (chunk.number() == received) {
      received++;
      incoming.addChunk(chunk.bytes(), freeMemory);
      if (incoming.isComplete()) {
        ChunkedMessage complete = incoming;
        incoming = ChunkedMessage.forReceiving(maxMessageBytes);
        receiver.accept(complete);
      }
    }
  }

  private void dropAcknowledged(long upTo) {
    for (; firstInFlight < upTo; firstInFlight++) {
      inFlight.removeFirst();
      ticksSinceAck = 0;
    }
    fillWindow();
  }

  private void fillWindow() {
    while (inFlight.size() < WINDOW && (outgoing != null || !outbox.isEmpty())) {
      ChunkedMessage message =
          outgoing != null ? outgoing : outbox.removeFirst().get().orElse(null);
      if (message == null) {
        continue;
      }
      inFlight.addLast(message.nextChunk(CHUNK_BYTES));
      outgoing = message.isComplete() ? null : message;
      transmit(firstInFlight + inFlight.size() - 1, inFlight.getLast());
    }
  }

  private void transmit(long number, byte[] bytes) {
    acknowledged = received;
    ticksSinceSend = 0;
    countTraffic(bytes.length);
    peer.accept(new WireMessage.Chunk(number, received, bytes));
  }

  private void acknowledge() {
    acknowledged = received;
    ticksSinceSend = 0;
    countTraffic(0);
    peer.accept(new WireMessage.Ack(received));
  }

  /**
   * Counts a frame as traffic. Acknowledgements count only once data has flowed, because heartbeats
   * between jobs belong to no job.
   */
  private void countTraffic(int bytes) {
    if (bytes > 0 || traffic.bytes() > 0) {
      traffic = traffic.plus(new NetworkTraffic(bytes, 1));
    }
  }
}
