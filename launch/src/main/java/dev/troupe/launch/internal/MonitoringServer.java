package dev.troupe.launch.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.troupe.Node;
import dev.troupe.NodeMetric;
import dev.troupe.internal.DaemonThreads;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves a node's health, readiness and metrics over HTTP. It only answers GET and HEAD, and
 * nothing that it sends depends on the request beyond its path.
 */
public final class MonitoringServer implements AutoCloseable {

  private static final int THREADS = 8;
  private static final String PLAIN_TEXT = "text/plain; charset=utf-8";

  private final Node node;
  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(THREADS, DaemonThreads::thread);

  /** Listens on the node's own host. */
  public MonitoringServer(Node node, int port) throws IOException {
    this.node = node;
    // Without a limit in seconds, a few callers that never finish their requests would hold all
    // threads.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "5");
    String host = node.address().substring(0, node.address().lastIndexOf(':'));
    try {
      server = HttpServer.create(new InetSocketAddress(host, port), 0);
    } catch (IOException e) {
      throw new IOException("cannot serve HTTP at " + host + ":" + port + ": " + e.getMessage(), e);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        sendText(exchange, HttpURLConnection.HTTP_BAD_METHOD, "this server is read-only");
        return;
      }
      boolean isReady = node.isReady();
      switch (exchange.getRequestURI().getPath()) {
        case "/health" -> sendText(exchange, HttpURLConnection.HTTP_OK, "alive");
        case "/ready" ->
            sendText(
                exchange,
                isReady ? HttpURLConnection.HTTP_OK : HttpURLConnection.HTTP_UNAVAILABLE,
                isReady ? "ready" : "not in a cluster");
        case "/metrics" ->
            send(
                exchange,
                HttpURLConnection.HTTP_OK,
                PrometheusTextFormatWriter.CONTENT_TYPE,
                metrics());
        default ->
            sendText(
                exchange,
                HttpURLConnection.HTTP_NOT_FOUND,
                "there are /health, /ready and /metrics");
      }
    }
  }

  private byte[] metrics() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create()
        .write(
            text,
            new MetricSnapshots(node.metrics().stream().map(MonitoringServer::snapshot).toList()));
    return text.toByteArray();
  }

  /** The format adds the suffix of a counter itself. */
  private static MetricSnapshot snapshot(NodeMetric metric) {
    return metric.isCounter()
        ? CounterSnapshot.builder()
            .name(metric.name().replaceFirst("_total$", ""))
            .help(metric.description())
            .dataPoint(
                CounterSnapshot.CounterDataPointSnapshot.builder().value(metric.value()).build())
            .build()
        : GaugeSnapshot.builder()
            .name(metric.name())
            .help(metric.description())
            .dataPoint(GaugeSnapshot.GaugeDataPointSnapshot.builder().value(metric.value()).build())
            .build();
  }

  private static void sendText(HttpExchange exchange, int status, String line) throws IOException {
    send(exchange, status, PLAIN_TEXT, (line + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    boolean withBody = !exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, withBody ? body.length : -1);
    if (withBody) {
      exchange.getResponseBody().write(body);
    }
  }
}
