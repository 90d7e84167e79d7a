package dev.troupe.actors.internal;

import dev.troupe.Settings;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.graph.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Settings}, with its values open to read. */
public final class Choices implements Settings {
  public static final int MOST_WORKERS = 4096;

  private int workers = Runtime.getRuntime().availableProcessors();
  private List<String> cluster = List.of();
  private @Nullable String host;
  private @Nullable Integer port;
  private @Nullable Path config;
  private boolean insecure;
  private Consumer<String> notices = notice -> {};

  private Choices() {}

  public static Choices of(Settings options) {
    return (Choices) options;
  }

  public static Choices defaults() {
    return new Choices();
  }

  public int workers() {
    return workers;
  }

  @Override
  public Choices workers(int count) {
    if (count < 1 || count > MOST_WORKERS) {
      throw new BadInputException("the workers must number from 1 to " + MOST_WORKERS);
    }
    return with(copy -> copy.workers = count);
  }

  /** The nodes to contact; empty if there is no cluster. */
  public List<String> cluster() {
    return cluster;
  }

  @Override
  public Choices cluster(String... nodes) {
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

  @Override
  public Choices host(String value) {
    return with(copy -> copy.host = value);
  }

  /** This member's own port, if it is not left to the configuration. */
  public Optional<Integer> port() {
    return Optional.ofNullable(port);
  }

  @Override
  public Choices port(int value) {
    if (value < 0 || value > 65_535) {
      throw new BadInputException("the port must be from 0 to 65535");
    }
    return with(copy -> copy.port = value);
  }

  public Optional<Path> config() {
    return Optional.ofNullable(config);
  }

  @Override
  public Choices config(Path file) {
    return with(copy -> copy.config = file);
  }

  public boolean insecure() {
    return insecure;
  }

  @Override
  public Choices insecure(boolean value) {
    return with(copy -> copy.insecure = value);
  }

  public Consumer<String> notices() {
    return notices;
  }

  @Override
  public Choices notices(Consumer<String> listener) {
    return with(copy -> copy.notices = listener);
  }

  private Choices with(Consumer<Choices> change) {
    Choices copy = new Choices();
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
