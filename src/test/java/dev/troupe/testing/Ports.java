package dev.troupe.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;

/** Loopback ports for tests. */
public final class Ports {
  /** Below the range from which the system hands out ports by itself, so that none is snatched. */
  private static final AtomicInteger NEXT =
      new AtomicInteger(20_000 + (int) (ProcessHandle.current().pid() % 100) * 100);

  private Ports() {}

  public static int free() {
    while (true) {
      try (ServerSocket socket =
          new ServerSocket(NEXT.incrementAndGet(), 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (IOException taken) {
        // Try the next.
      }
    }
  }
}
