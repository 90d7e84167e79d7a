package dev.troupe.actors.internal.cluster;

import dev.troupe.protocol.internal.NetworkTraffic;
import dev.troupe.protocol.internal.wire.ChunkedMessage;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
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
  static final int CHUNK_BYTES = 128 << 10;
  static final int WINDOW = 16;

  private static final int TICKS_BEFORE_RESENDING = 8;
  private static final int TICKS_BETWEEN_HEARTBEATS = 2;

  private final Consumer<WireMessage.Frame> peer;
  private final Consumer<ChunkedMessage> receiver;
  private final long largestParcel;
  private final LongConsumer makeRoom;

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
  private int stalledTicks;
  private int quietTicks;
  private NetworkTraffic traffic = NetworkTraffic.NONE;

  /**
   * Creates one end of a channel. Before the arrays of an incoming message are allocated, {@code
   * makeRoom} is called with their size in bytes.
   */
  public ReliableChannel(
      Consumer<WireMessage.Frame> peer,
      Consumer<ChunkedMessage> receiver,
      long largestParcel,
      LongConsumer makeRoom) {
    this.peer = peer;
    this.receiver = receiver;
    this.largestParcel = largestParcel;
    this.makeRoom = makeRoom;
    incoming = ChunkedMessage.awaited(largestParcel);
  }

  /**
   * Queues a message. The supplier is called when the message reaches the head of the queue, and
   * returns empty if the message is no longer needed by then.
   */
  public void send(Supplier<Optional<ChunkedMessage>> parcel) {
    outbox.addLast(parcel);
    pump();
  }

  /** Handles a chunk or an acknowledgement from the other end. */
  public void receive(WireMessage.Frame frame) {
    if (frame instanceof WireMessage.Ack ack) {
      count(0);
      release(ack.received());
    } else if (frame instanceof WireMessage.Chunk chunk) {
      count(chunk.bytes().length);
      accept(chunk);
      release(chunk.received());
      if (received - acknowledged >= WINDOW / 4) {
        acknowledge();
      }
    }
  }

  /** Sends acknowledgements and resends chunks when they are due. Call it every {@link #TICK}. */
  public void tick() {
    if (acknowledged != received || ++quietTicks >= TICKS_BETWEEN_HEARTBEATS) {
      acknowledge();
    }
    if (!inFlight.isEmpty() && ++stalledTicks >= TICKS_BEFORE_RESENDING) {
      stalledTicks = 0;
      long number = firstInFlight;
      for (byte[] bytes : inFlight) {
        transmit(number++, bytes);
      }
    }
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
      incoming.absorb(chunk.bytes(), makeRoom);
      if (incoming.isThrough()) {
        ChunkedMessage whole = incoming;
        incoming = ChunkedMessage.awaited(largestParcel);
        receiver.accept(whole);
      }
    }
  }

  private void release(long upTo) {
    for (; firstInFlight < upTo; firstInFlight++) {
      inFlight.removeFirst();
      stalledTicks = 0;
    }
    pump();
  }

  private void pump() {
    while (inFlight.size() < WINDOW && (outgoing != null || !outbox.isEmpty())) {
      ChunkedMessage parcel = outgoing != null ? outgoing : outbox.removeFirst().get().orElse(null);
      if (parcel == null) {
        continue;
      }
      inFlight.addLast(parcel.cut(CHUNK_BYTES));
      outgoing = parcel.isThrough() ? null : parcel;
      transmit(firstInFlight + inFlight.size() - 1, inFlight.getLast());
    }
  }

  private void transmit(long number, byte[] bytes) {
    acknowledged = received;
    quietTicks = 0;
    count(bytes.length);
    peer.accept(new WireMessage.Chunk(number, received, bytes));
  }

  private void acknowledge() {
    acknowledged = received;
    quietTicks = 0;
    count(0);
    peer.accept(new WireMessage.Ack(received));
  }

  /**
   * Counts a frame as traffic. Acknowledgements count only once data has flowed, because heartbeats
   * between jobs belong to no job.
   */
  private void count(int bytes) {
    if (bytes > 0 || traffic.bytes() > 0) {
      traffic = traffic.plus(new NetworkTraffic(bytes, 1));
    }
  }
}
