package dev.troupe.protocol.internal.wire;

import akka.actor.typed.ActorRef;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.troupe.bfs.internal.RangeStep;
import dev.troupe.distance.internal.BitParallel;
import dev.troupe.distance.internal.Candidates;
import dev.troupe.distance.internal.Network;
import dev.troupe.distance.internal.RankBatch;
import dev.troupe.exf.internal.EntropyTable;
import dev.troupe.exf.internal.ForceSums;
import dev.troupe.exf.internal.LinkGraph;
import dev.troupe.glr.internal.AnchorSums;
import dev.troupe.glr.internal.Brandes;
import dev.troupe.glr.internal.Gateways;
import dev.troupe.glr.internal.Interiors;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Metric;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.job.JobFailedException;
import dev.troupe.match.internal.BitsetProblem;
import dev.troupe.match.internal.Branch;
import dev.troupe.match.internal.Finds;
import dev.troupe.match.internal.Host;
import dev.troupe.match.internal.IsoProblem;
import dev.troupe.match.internal.MatchingOrder;
import dev.troupe.match.internal.Query;
import dev.troupe.match.internal.Quota;
import dev.troupe.match.internal.Relations;
import dev.troupe.match.internal.Shape;
import dev.troupe.match.internal.Twins;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Fault;
import dev.troupe.protocol.internal.Lease;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.Traffic;
import dev.troupe.protocol.internal.task.Betweenness;
import dev.troupe.protocol.internal.task.Explore;
import dev.troupe.protocol.internal.task.Infect;
import dev.troupe.protocol.internal.task.LabelSearches;
import dev.troupe.protocol.internal.task.Probe;
import dev.troupe.protocol.internal.task.RangeTask;
import dev.troupe.protocol.internal.task.SettleTies;
import dev.troupe.protocol.internal.task.SweepAnchors;
import dev.troupe.protocol.internal.task.SweepCentres;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Every class that may cross the network, with its Kryo id. Nothing else can be sent or received.
 *
 * <p>An id is a place in the list, so only ever append. Any change to a class here needs a new
 * {@code protocol-version} in {@code cluster-conf/common.conf}.
 */
final class Registry {
  private static final int FIRST_ID = 32;

  private static final List<Class<?>> CLASSES =
      List.of(
          ActorRef.class,
          Wire.Hello.class,
          Wire.OtherVersion.class,
          Wire.Census.class,
          Wire.Peer.class,
          Wire.Open.class,
          Wire.Opened.class,
          Wire.Chunk.class,
          Wire.Ack.class,
          Wire.Broken.class,
          List.class,
          byte[].class,
          int[].class,
          long[].class,
          double[].class,
          Letter.Assign.class,
          Letter.Fetch.class,
          Letter.Deliver.class,
          Letter.Undeliverable.class,
          Letter.Report.class,
          Letter.Forget.class,
          Letter.Drop.class,
          JobId.class,
          Lease.class,
          BlockId.class,
          Outcome.class,
          Traffic.class,
          Fault.class,
          JobFailedException.Reason.class,
          TaskEvent.Completed.class,
          TaskEvent.Threw.class,
          TaskEvent.Returned.class,
          Adjacency.class,
          VertexRange.class,
          RangeTask.TopDown.class,
          RangeTask.BottomUp.class,
          RangeStep.Offers.class,
          SweepCentres.class,
          LinkGraph.class,
          EntropyTable.class,
          ForceSums.Share.class,
          LabelSearches.Replicated.class,
          Network.class,
          Metric.class,
          BitParallel.class,
          RankBatch.class,
          Candidates.class,
          Explore.class,
          Probe.class,
          Branch.class,
          Quota.class,
          Finds.class,
          Host.class,
          Query.class,
          BitsetProblem.class,
          IsoProblem.class,
          Shape.class,
          MatchingOrder.class,
          Twins.class,
          Relations.class,
          Betweenness.class,
          Interiors.class,
          Brandes.Share.class,
          SettleTies.class,
          Gateways.Tie.class,
          SweepAnchors.class,
          AnchorSums.Share.class,
          Infect.class);

  private Registry() {}

  /** A Kryo for one thread, with its own serializers for some of the classes. */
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
    for (int i = 0; i < CLASSES.size(); i++) {
      Class<?> type = CLASSES.get(i);
      Serializer<?> serializer = type == List.class ? new ListSerializer() : special.get(type);
      kryo.register(
          type, serializer != null ? serializer : kryo.getDefaultSerializer(type), FIRST_ID + i);
    }
    return kryo;
  }

  /** Any list goes as its elements, whichever of the JDK's classes it happens to be. */
  private static final class ListSerializer extends Serializer<List<?>> {
    @Override
    public void write(Kryo kryo, Output out, List<?> list) {
      out.writeVarInt(list.size(), true);
      list.forEach(element -> kryo.writeClassAndObject(out, element));
    }

    @Override
    public List<?> read(Kryo kryo, Input in, Class<? extends List<?>> type) {
      return Stream.generate(() -> kryo.readClassAndObject(in)).limit(in.readVarInt(true)).toList();
    }
  }
}
