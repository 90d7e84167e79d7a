package dev.troupe.protocol.internal;

/** What has crossed the network. */
public record NetworkTraffic(long bytes, long messages) {
  public static final NetworkTraffic NONE = new NetworkTraffic(0, 0);

  public NetworkTraffic plus(NetworkTraffic other) {
    return new NetworkTraffic(bytes + other.bytes, messages + other.messages);
  }
}
