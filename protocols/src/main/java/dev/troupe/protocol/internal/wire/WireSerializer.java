package dev.troupe.protocol.internal.wire;

import akka.actor.ExtendedActorSystem;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.javadsl.Adapter;
import akka.serialization.JSerializer;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.Pool;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Akka's serializer for {@link WireMessage}. */
public final class WireSerializer extends JSerializer {
  private static final int IDENTIFIER = 0x7209E;

  private final Pool<Kryo> kryos;

  public WireSerializer(ExtendedActorSystem system) {
    kryos =
        new Pool<>(true, false) {
          @Override
          protected Kryo create() {
            return KryoRegistry.newKryo(
                Map.of(
                    ActorRef.class,
                    new RefSerializer(ActorRefResolver.get(Adapter.toTyped(system)))));
          }
        };
  }

  @Override
  public int identifier() {
    return IDENTIFIER;
  }

  @Override
  public boolean includeManifest() {
    return false;
  }

  @Override
  public byte[] toBinary(Object message) {
    Kryo kryo = kryos.obtain();
    int payload =
        message instanceof WireMessage.Chunk chunk
            ? chunk.bytes().length
            : message instanceof WireMessage.PieceChunk chunk ? chunk.bytes().length : 0;
    Output out = new Output(256 + payload, -1);
    kryo.writeClassAndObject(out, message);
    kryos.free(kryo);
    return out.toBytes();
  }

  @Override
  public Object fromBinaryJava(byte[] bytes, @Nullable Class<?> manifest) {
    Kryo kryo = kryos.obtain();
    Object message = kryo.readClassAndObject(new Input(bytes));
    kryos.free(kryo);
    return message;
  }

  private static final class RefSerializer extends Serializer<ActorRef<?>> {
    private final ActorRefResolver resolver;

    RefSerializer(ActorRefResolver resolver) {
      this.resolver = resolver;
    }

    @Override
    public void write(Kryo kryo, Output out, ActorRef<?> ref) {
      out.writeString(resolver.toSerializationFormat(ref));
    }

    @Override
    public ActorRef<?> read(Kryo kryo, Input in, Class<? extends ActorRef<?>> type) {
      return resolver.resolveActorRef(in.readString());
    }
  }
}
