package dev.troupe.protocol.internal.wire;

import akka.actor.typed.ActorRef;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.NetworkTraffic;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.TaskOutcome;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Every class that may cross the network, with its Kryo id. Nothing else can be sent or received.
 *
 * <p>A class's id is determined by its position in the list. The first three entries must never
 * change, because they are used to detect a version mismatch. Any other change to a class here
 * needs a new {@link WireMessage#PROTOCOL_VERSION}.
 */
final class KryoRegistry {
  private static final int FIRST_ID = 32;
  private static final int MOST_NESTING = 64;

  private static final List<Class<?>> MESSAGES =
      List.of(
          ActorRef.class,
          WireMessage.Hello.class,
          WireMessage.OtherVersion.class,
          WireMessage.NodeReport.class,
          WireMessage.Peer.class,
          WireMessage.Status.class,
          WireMessage.Open.class,
          WireMessage.Opened.class,
          WireMessage.Chunk.class,
          WireMessage.Ack.class,
          WireMessage.Closed.class,
          WireMessage.Broken.class,
          List.class,
          byte[].class,
          int[].class,
          long[].class,
          double[].class,
          SessionMessage.Assign.class,
          SessionMessage.Fetch.class,
          SessionMessage.Deliver.class,
          SessionMessage.Withdraw.class,
          SessionMessage.Report.class,
          SessionMessage.Release.class,
          SessionMessage.Stop.class,
          SessionMessage.Drop.class,
          JobId.class,
          TaskLease.class,
          BlockId.class,
          TaskOutcome.class,
          NetworkTraffic.class,
          FailureReport.class,
          JobFailedException.Reason.class,
          TaskEvent.Completed.class,
          TaskEvent.Threw.class,
          TaskEvent.Returned.class);

  private static final List<Class<?>> CLASSES =
      Stream.concat(MESSAGES.stream(), AlgorithmWireClasses.ALL.stream()).toList();

  private KryoRegistry() {}

  /**
   * Creates a Kryo instance for use by one thread. The given serializers replace Kryo's defaults
   * for their classes.
   */
  static Kryo newKryo(Map<Class<?>, Serializer<?>> special) {
    Kryo kryo =
        new Kryo() {
          @Override
          @SuppressWarnings("rawtypes") // Kryo's own signature.
          public Registration getRegistration(Class type) {
            boolean isRef = ActorRef.class.isAssignableFrom(type);
            return super.getRegistration(
                isRef ? ActorRef.class : List.class.isAssignableFrom(type) ? List.class : type);
          }
        };
    kryo.setRegistrationRequired(true);
    kryo.setMaxDepth(MOST_NESTING);
    for (int i = 0; i < CLASSES.size(); i++) {
      Class<?> type = CLASSES.get(i);
      Serializer<?> serializer = type == List.class ? new ListSerializer() : special.get(type);
      kryo.register(
          type, serializer != null ? serializer : kryo.getDefaultSerializer(type), FIRST_ID + i);
    }
    return kryo;
  }

  /** Serializes any list as its size and its elements, whichever class implements it. */
  private static final class ListSerializer extends Serializer<List<?>> {
    @Override
    public void write(Kryo kryo, Output out, List<?> list) {
      out.writeVarInt(list.size(), true);
      list.forEach(element -> kryo.writeClassAndObject(out, element));
    }

    @Override
    public List<?> read(Kryo kryo, Input in, Class<? extends List<?>> type) {
      return Stream.generate(() -> kryo.readClassAndObject(in))
          .limit(in.validateArrayLength(in.readVarInt(true)))
          .toList();
    }
  }
}
