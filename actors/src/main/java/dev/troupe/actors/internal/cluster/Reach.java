package dev.troupe.actors.internal.cluster;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.Background;
import dev.troupe.job.JobFailedException;
import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;

/** Finds out why the given nodes do not answer, which Artery would not tell. */
record Reach(Setup setup) {
  private static final int TIMEOUT_MILLIS = 3000;

  static JobFailedException failure(String message) {
    return new JobFailedException(JobFailedException.Reason.NO_WORKERS, message, null);
  }

  /** Fails at once if no node so much as takes a connection. */
  void requireListener() {
    List<Optional<String>> obstacles = obstacles();
    if (obstacles.stream().allMatch(Optional::isPresent)) {
      throw failure("no node answers: " + describe(obstacles));
    }
  }

  /** For when no answer has come. */
  String explain() {
    return describe(obstacles());
  }

  SSLContext tlsContext() {
    try {
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store("key-store"), tls("key-password").toCharArray());
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store("trust-store"));
      SSLContext context = SSLContext.getInstance(tls("protocol"));
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInputException(
          "cannot open " + tls("key-store") + " and " + tls("trust-store") + ": " + e.getMessage(),
          e);
    }
  }

  private List<Optional<String>> obstacles() {
    // A thread each, so that silent hosts cost one time-out in all.
    return setup.seeds().stream()
        .map(seed -> CompletableFuture.supplyAsync(() -> obstacle(seed), Background::run))
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }

  private String describe(List<Optional<String>> obstacles) {
    String silent =
        "listens, but does not call back to %s; check that --host is an address of this machine that the nodes can reach through any firewall, that %sthe address is the node's own --host, and that it is a Troupe node"
            .formatted(
                setup.self().host(),
                setup.usesTls() ? "" : "the node does not want TLS (--config), that ");
    return IntStream.range(0, obstacles.size())
        .filter(i -> !setup.seeds().get(i).equals(setup.self()))
        .mapToObj(i -> setup.seedsAsGiven().get(i) + " " + obstacles.get(i).orElse(silent))
        .collect(Collectors.joining("; "));
  }

  private Optional<String> obstacle(Endpoint node) {
    try (Socket socket = new Socket()) {
      socket.connect(node.socket(), TIMEOUT_MILLIS);
      socket.setSoTimeout(TIMEOUT_MILLIS);
      return setup.usesTls() ? handshake(socket, node) : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.of("is no known host");
    } catch (IOException e) {
      return Optional.of("takes no connection (" + e.getMessage() + ")");
    }
  }

  private Optional<String> handshake(Socket plain, Endpoint node) {
    try (SSLSocket socket =
        (SSLSocket)
            tlsContext().getSocketFactory().createSocket(plain, node.host(), node.port(), true)) {
      socket.startHandshake();
      return Optional.empty();
    } catch (SocketTimeoutException busy) {
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          "fails the TLS handshake; both sides need a certificate from the same authority ("
              + e.getMessage()
              + ")");
    }
  }

  private KeyStore store(String name) throws IOException, GeneralSecurityException {
    return KeyStore.getInstance(new File(tls(name)), tls(name + "-password").toCharArray());
  }

  private String tls(String key) {
    return setup.config().getString(Setup.TLS + key);
  }
}
