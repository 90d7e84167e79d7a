package dev.troupe;

import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.graph.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a runtime or a node is set up. Immutable: each setter returns a changed copy. */
public final class Settings {
  private static final int MOST_WORKERS = 4096;

  private int workers = Runtime.getRuntime().availableProcessors();
  private List<String> cluster = List.of();
  private @Nullable String host;
  private @Nullable Integer port;
  private @Nullable Path config;
  private boolean insecure;
  private Consumer<String> notices = notice -> {};

  private Settings() {}

  /** A worker for each core, and no cluster. */
  public static Settings defaults() {
    return new Settings();
  }

  /** The number of workers in this JVM. */
  public int workers() {
    return workers;
  }

  /**
   * Sets the number of workers in this JVM. A cluster's client uses them only to prepare and
   * finish.
   */
  public Settings workers(int count) {
    if (count < 1 || count > MOST_WORKERS) {
      throw new BadInputException("the workers must number from 1 to " + MOST_WORKERS);
    }
    return with(copy -> copy.workers = count);
  }

  /** The nodes to contact; empty if there is no cluster. */
  public List<String> cluster() {
    return cluster;
  }

  /** Names some nodes of a cluster, each as HOST:PORT. One that answers is enough. */
  public Settings cluster(String... nodes) {
    List<String> parsed =
        Stream.of(nodes)
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .map(node -> Endpoint.parse(node).toString())
            .toList();
    return with(copy -> copy.cluster = parsed);
  }

  /** This member's own address, if it is not left to the configuration. */
  public Optional<String> host() {
    return Optional.ofNullable(host);
  }

  /** Sets the address at which the others reach this member. By default it is loopback. */
  public Settings host(String value) {
    return with(copy -> copy.host = value);
  }

  /** This member's own port, if it is not left to the configuration. */
  public Optional<Integer> port() {
    return Optional.ofNullable(port);
  }

  /** Sets this member's port. By default a node takes 25520, and a client any that is free. */
  public Settings port(int value) {
    if (value < 0 || value > 65_535) {
      throw new BadInputException("the port must be from 0 to 65535");
    }
    return with(copy -> copy.port = value);
  }

  /** The HOCON file, if there is one. */
  public Optional<Path> config() {
    return Optional.ofNullable(config);
  }

  /** Overrides the built-in cluster configuration with a HOCON file, such as one for TLS. */
  public Settings config(Path file) {
    return with(copy -> copy.config = file);
  }

  /** Whether this member may listen beyond loopback without mutual TLS. */
  public boolean insecure() {
    return insecure;
  }

  /** Says whether this member may listen beyond loopback without mutual TLS. */
  public Settings insecure(boolean value) {
    return with(copy -> copy.insecure = value);
  }

  /** Who hears of joining and leaving. */
  public Consumer<String> notices() {
    return notices;
  }

  /** Reports joining and leaving in words, on any thread. The listener must not block. */
  public Settings notices(Consumer<String> listener) {
    return with(copy -> copy.notices = listener);
  }

  private Settings with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.workers = workers;
    copy.cluster = cluster;
    copy.host = host;
    copy.port = port;
    copy.config = config;
    copy.insecure = insecure;
    copy.notices = notices;
    change.accept(copy);
    return copy;
  }
}
