package dev.troupe.actors.internal.cluster.client;

import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.TlsStores;
import dev.troupe.actors.internal.facade.BlockingWaits;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.Setting;
import dev.troupe.job.JobFailedException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/**
 * Diagnoses why the seed nodes do not answer, by connecting to them with plain sockets. Artery
 * itself does not report the cause. The diagnosis mentions TLS or a firewall only if the behaviour
 * of the socket suggests it.
 */
public record ConnectivityProbe(ClusterConfig clusterConfig) {
  private static final int TIMEOUT_MILLIS = 3000;

  /**
   * The result of probing one node: whether connecting to it failed, and a description for the
   * user.
   */
  private record ProbeResult(boolean failed, String text) {}

  /** How a server reacts to the first message of a TLS handshake. */
  private enum TlsResponse {
    SPEAKS_TLS,
    HANGS_UP,
    SAYS_SOMETHING_ELSE,
    STAYS_SILENT
  }

  public static JobFailedException noWorkersFailure(String message) {
    return new JobFailedException(JobFailedException.Reason.NO_WORKERS, message, null);
  }

  /** Returns as soon as one seed accepts a connection, and throws if none does. */
  void requireReachableSeed() {
    CompletableFuture<Void> anyListens = new CompletableFuture<>();
    List<CompletableFuture<ProbeResult>> results =
        probeAll(
            node -> {
              ProbeResult result = connect(node);
              if (!result.failed()) {
                anyListens.complete(null);
              }
              return result;
            });
    BlockingWaits.await(
        CompletableFuture.anyOf(
                anyListens, CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new)))
            .thenApply(done -> true));
    if (!anyListens.isDone()) {
      throw noWorkersFailure("no node answers: " + describe(results));
    }
  }

  /**
   * Describes, for each seed, why it may not have answered. The text is empty if there is no seed
   * other than this process.
   */
  public String explain() {
    return describe(
        probeAll(
            node -> {
              ProbeResult result = connect(node);
              return result.failed()
                  ? result
                  : new ProbeResult(false, node + " " + explainNoReply(node));
            }));
  }

  /** Probes each seed on its own thread, so that the timeouts of unresponsive hosts overlap. */
  private List<CompletableFuture<ProbeResult>> probeAll(Function<Endpoint, ProbeResult> probe) {
    return clusterConfig.seeds().given().stream()
        .filter(seed -> !clusterConfig.seeds().addressesOf(seed).contains(clusterConfig.self()))
        .map(seed -> CompletableFuture.supplyAsync(() -> probe.apply(seed), DaemonThreads::run))
        .toList();
  }

  private static String describe(List<CompletableFuture<ProbeResult>> results) {
    return results.stream()
        .map(BlockingWaits::await)
        .map(ProbeResult::text)
        .collect(Collectors.joining("; "));
  }

  private ProbeResult connect(Endpoint node) {
    try (Socket socket = open(node)) {
      return clusterConfig.usesTls() ? handshake(socket, node) : new ProbeResult(false, "");
    } catch (UnknownHostException e) {
      return new ProbeResult(true, node + " is no known host");
    } catch (SocketTimeoutException e) {
      return new ProbeResult(
          true,
          node
              + " neither takes nor refuses a connection; "
              + (node.isLoopback()
                  ? "it is paused or overloaded"
                  : "its host is down, or a firewall drops the packets"));
    } catch (IOException e) {
      return new ProbeResult(true, node + " takes no connection (" + e.getMessage() + ")");
    }
  }

  private ProbeResult handshake(Socket plain, Endpoint node) {
    try (SSLSocket socket =
        (SSLSocket)
            TlsStores.open(clusterConfig.config())
                .getSocketFactory()
                .createSocket(plain, node.host(), node.port(), true)) {
      if (clusterConfig.verifiesHostnames()) {
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
      }
      socket.startHandshake();
      return new ProbeResult(false, "");
    } catch (SocketTimeoutException busy) {
      return new ProbeResult(false, "");
    } catch (IOException e) {
      String why =
          probeTls(node) != TlsResponse.SPEAKS_TLS
              ? "does not speak TLS, which this " + Setting.CONFIG + " asks for"
              : "fails the TLS handshake; both sides need a certificate from the same authority%s (%s)"
                  .formatted(
                      clusterConfig.verifiesHostnames() ? " that names their host" : "",
                      e.getMessage());
      return new ProbeResult(true, node + " " + why);
    }
  }

  /** Diagnoses a node that accepts connections but has not answered. */
  private String explainNoReply(Endpoint node) {
    TlsResponse response = probeTls(node);
    if (response == TlsResponse.SPEAKS_TLS && !clusterConfig.usesTls()) {
      return "speaks TLS; give " + Setting.CONFIG + " a file from cluster-conf/make-certs";
    } else if (response == TlsResponse.STAYS_SILENT) {
      return "takes connections, but reads nothing from them; it is paused or overloaded, or is no Troupe node";
    } else if (response == TlsResponse.SAYS_SOMETHING_ELSE) {
      return "is no Troupe node";
    }
    String check =
        "runs, but no answer has come; check that this address is the node's own "
            + Setting.HOST
            + " and "
            + Setting.PORT;
    return clusterConfig.self().isLoopback()
        ? check
        : check
            + ", and that the node can connect back to "
            + clusterConfig.self().host()
            + ", this machine's "
            + Setting.HOST;
  }

  private static TlsResponse probeTls(Endpoint node) {
    try (Socket socket = open(node)) {
      SSLEngine engine = SSLContext.getDefault().createSSLEngine();
      engine.setUseClientMode(true);
      ByteBuffer hello = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
      engine.wrap(ByteBuffer.allocate(0), hello);
      socket.getOutputStream().write(hello.array(), 0, hello.position());
      int first = socket.getInputStream().read();
      // A TLS server's first record is an alert, type 21, or part of the handshake, type 22.
      return first == 21 || first == 22
          ? TlsResponse.SPEAKS_TLS
          : first < 0 ? TlsResponse.HANGS_UP : TlsResponse.SAYS_SOMETHING_ELSE;
    } catch (SocketTimeoutException e) {
      return TlsResponse.STAYS_SILENT;
    } catch (IOException | GeneralSecurityException e) {
      return TlsResponse.HANGS_UP;
    }
  }

  private static Socket open(Endpoint node) throws IOException {
    Socket socket = new Socket();
    try {
      socket.connect(node.socket(), TIMEOUT_MILLIS);
      socket.setSoTimeout(TIMEOUT_MILLIS);
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }
}
