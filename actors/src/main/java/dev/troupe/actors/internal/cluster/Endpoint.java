package dev.troupe.actors.internal.cluster;

import akka.actor.Address;
import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The network address of a node or a client: a host and a port. */
public record Endpoint(String host, int port) {
  static final String SYSTEM_NAME = "troupe";

  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(\\[[0-9a-fA-F:.]+]|[\\w.-]+):(\\d{1,5})");

  public static Endpoint parse(String text) {
    Matcher matcher = HOST_AND_PORT.matcher(text.strip());
    int port = matcher.matches() ? Integer.parseInt(matcher.group(2)) : 0;
    if (port < 1 || port > 65_535) {
      throw new BadInputException(
          MessageText.quote(text) + " is no address; write HOST:PORT, as in 127.0.0.1:25520");
    }
    return new Endpoint(matcher.group(1), port);
  }

  public static Endpoint of(Address address) {
    return new Endpoint(address.getHost().orElse(""), address.getPort().orElse(0));
  }

  /**
   * Resolves a host to its IP address. Artery drops a message unless it is addressed with exactly
   * the host string that the receiver is configured with, so nodes use IP addresses.
   */
  static String resolveToIp(String host) throws UnknownHostException {
    InetAddress address = InetAddress.getByName(host);
    return address instanceof Inet6Address
        ? "[" + address.getHostAddress() + "]"
        : address.getHostAddress();
  }

  public boolean isLoopback() {
    InetSocketAddress socket = socket();
    return !socket.isUnresolved() && socket.getAddress().isLoopbackAddress();
  }

  public Address address() {
    return new Address("akka", SYSTEM_NAME, host, port);
  }

  public InetSocketAddress socket() {
    return new InetSocketAddress(host, port);
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
