package dev.troupe.protocol.internal;

/** What has crossed the network. */
public record Traffic(long bytes, long messages) {
  public static final Traffic NONE = new Traffic(0, 0);

  public Traffic plus(Traffic other) {
    return new Traffic(bytes + other.bytes, messages + other.messages);
  }
}
