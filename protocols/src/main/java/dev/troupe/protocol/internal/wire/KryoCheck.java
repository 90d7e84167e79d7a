package dev.troupe.protocol.internal.wire;

import dev.troupe.graph.BadInputException;
import java.net.URL;
import java.util.List;

/**
 * Checks that the Kryo on the class path can carry our messages. Akka would swallow a linkage error
 * in a serializer, which would then look like a network that does not answer.
 */
public final class KryoCheck {
  private KryoCheck() {}

  /** Throws {@link BadInputException}, which names the version that is needed, if it cannot. */
  public static void require() {
    try {
      ChunkedMessage sent =
          new MessageCodec()
              .encode(
                  new SessionMessage.Deliver(
                      "check", new SerializedValue(new byte[0], List.of(new long[1]))));
      ChunkedMessage received = ChunkedMessage.forReceiving(1 << 10);
      received.addChunk(sent.nextChunk(1 << 10), () -> {});
      SessionMessage unused = new MessageCodec().decode(received);
    } catch (LinkageError | RuntimeException e) {
      throw new BadInputException(
          "a cluster needs Kryo 5.5 or later, but the class path has %s (%s); declare com.esotericsoftware:kryo:5.7.1 in your build"
              .formatted(kryoFound(), e),
          e);
    }
  }

  private static String kryoFound() {
    URL file = KryoCheck.class.getResource("/com/esotericsoftware/kryo/Kryo.class");
    return file == null ? "none" : file.getPath().replaceFirst("!/com/.*", "");
  }
}
