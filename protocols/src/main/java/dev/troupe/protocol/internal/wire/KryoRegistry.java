package dev.troupe.protocol.internal.wire;

import akka.actor.typed.ActorRef;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.NetworkTraffic;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.code.CodeDescription;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The classes of the runtime's messages, with their Kryo ids. The {@link TaskSerializer} adds those
 * that a task sends. Nothing else can be sent or received.
 *
 * <p>A class's id is determined by its position in the list. The first three entries must never
 * change, because they are used to detect a version mismatch. Any other change to a class that
 * crosses the network needs a new {@link WireMessage#PROTOCOL_VERSION}.
 */
final class KryoRegistry {
  private static final int FIRST_ID = 32;
  private static final int MOST_NESTING = 64;

  private static final List<Class<?>> CLASSES =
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
          Task.class,
          BlockId.class,
          CodeDescription.class,
          NetworkTraffic.class,
          FailureReport.class,
          JobFailedException.Reason.class,
          TaskEvent.Completed.class,
          TaskEvent.Threw.class,
          TaskEvent.Returned.class,
          TaskEvent.Deferred.class,
          TaskEvent.Admitted.class,
          MemoryClaim.class,
          MemoryClaim.HeldGraph.class,
          BlockManifest.class,
          BlockManifest.Retention.class,
          BlockManifest.Piece.class,
          SerializedValue.class,
          SessionMessage.Refer.class,
          SessionMessage.FetchEnded.class,
          SessionMessage.FetchOutcome.class,
          WireMessage.GetChunk.class,
          WireMessage.PieceChunk.class,
          WireMessage.PieceMissing.class,
          JobReport.class,
          SessionMessage.JobsRunning.class,
          SessionMessage.JobEnded.class,
          SessionMessage.CancelRequested.class,
          WireMessage.ListJobs.class,
          WireMessage.CancelJob.class,
          WireMessage.JobList.class,
          WireMessage.ListedJob.class);

  /** Whatever implements one of these is registered as that interface. */
  private static final List<Class<?>> INTERFACES = List.of(ActorRef.class, List.class, Task.class);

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
            for (Class<?> common : INTERFACES) {
              if (common.isAssignableFrom(type)) {
                return super.getRegistration(common);
              }
            }
            return super.getRegistration(type);
          }
        };
    kryo.setRegistrationRequired(true);
    kryo.setMaxDepth(MOST_NESTING);
    Map<Class<?>, Serializer<?>> serializers = new HashMap<>(special);
    serializers.put(List.class, new ListSerializer());
    serializers.put(Task.class, new TaskSerializer());
    serializers.put(FailureReport.class, new FailureSerializer(kryo));
    for (int i = 0; i < CLASSES.size(); i++) {
      Class<?> type = CLASSES.get(i);
      Serializer<?> serializer = serializers.get(type);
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
      // The list grows with what is read, so a false size allocates nothing.
      return Stream.generate(() -> kryo.readClassAndObject(in)).limit(in.readVarInt(true)).toList();
    }
  }

  /** Serializes a {@link FailureReport} without its throwable. */
  private static final class FailureSerializer extends Serializer<FailureReport> {
    private final Serializer<FailureReport> asRecord;

    @SuppressWarnings("unchecked") // Kryo returns a raw type.
    FailureSerializer(Kryo kryo) {
      asRecord = kryo.getDefaultSerializer(FailureReport.class);
    }

    @Override
    public void write(Kryo kryo, Output out, FailureReport report) {
      asRecord.write(kryo, out, report.withoutThrowable());
    }

    @Override
    public FailureReport read(Kryo kryo, Input in, Class<? extends FailureReport> type) {
      return asRecord.read(kryo, in, type);
    }
  }
}
