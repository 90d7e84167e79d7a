package dev.troupe.actors.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.Settings;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.graph.BadInputException;
import dev.troupe.internal.InputChecks;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Settings}. It adds getters for the runtime to read the values. */
public final class DefaultSettings implements Settings {
  public static final int MOST_WORKERS = 4096;

  private int workers = Runtime.getRuntime().availableProcessors();
  private List<String> cluster = List.of();
  private @Nullable String host;
  private @Nullable Integer port;
  private @Nullable Path config;
  private boolean insecure;
  private OptionalLong memoryBudget = OptionalLong.empty();
  private List<Class<?>> registered = List.of();
  private Consumer<String> notices = notice -> {};

  private DefaultSettings() {}

  public static DefaultSettings of(Settings options) {
    InputChecks.require(
        requireNonNull(options) instanceof DefaultSettings,
        "only Troupe implements Settings; begin with Settings.defaults()");
    return (DefaultSettings) options;
  }

  public static DefaultSettings defaults() {
    return new DefaultSettings();
  }

  public int workers() {
    return workers;
  }

  @Override
  public DefaultSettings workers(int count) {
    if (count < 1 || count > MOST_WORKERS) {
      throw new BadInputException("the workers must number from 1 to " + MOST_WORKERS);
    }
    return with(copy -> copy.workers = count);
  }

  /** The bytes that the host has chosen; empty for the default. */
  public OptionalLong memoryBudget() {
    return memoryBudget;
  }

  @Override
  public DefaultSettings memoryBudget(long bytes) {
    InputChecks.require(bytes > 0, "the memory budget must be above 0");
    return with(copy -> copy.memoryBudget = OptionalLong.of(bytes));
  }

  /** The nodes to contact; empty if there is no cluster. */
  public List<String> cluster() {
    return cluster;
  }

  @Override
  public DefaultSettings cluster(String... nodes) {
    List<String> parsed =
        Stream.of(nodes)
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .map(node -> Endpoint.parse(node).toString())
            .toList();
    return with(copy -> copy.cluster = parsed);
  }

  /** The host of this node or client; empty if it is taken from the configuration. */
  public Optional<String> host() {
    return Optional.ofNullable(host);
  }

  @Override
  public DefaultSettings host(String value) {
    return with(copy -> copy.host = value);
  }

  /** The port of this node or client; empty if it is taken from the configuration. */
  public Optional<Integer> port() {
    return Optional.ofNullable(port);
  }

  @Override
  public DefaultSettings port(int value) {
    if (value < 0 || value > 65_535) {
      throw new BadInputException("the port must be from 0 to 65535");
    }
    return with(copy -> copy.port = value);
  }

  public Optional<Path> config() {
    return Optional.ofNullable(config);
  }

  @Override
  public DefaultSettings config(Path file) {
    return with(copy -> copy.config = file);
  }

  public boolean insecure() {
    return insecure;
  }

  @Override
  public DefaultSettings insecure(boolean value) {
    return with(copy -> copy.insecure = value);
  }

  public List<Class<?>> registered() {
    return registered;
  }

  @Override
  public DefaultSettings register(Class<?>... classes) {
    return with(
        copy ->
            copy.registered =
                Stream.concat(registered.stream(), List.of(classes).stream()).toList());
  }

  public Consumer<String> notices() {
    return notices;
  }

  @Override
  public DefaultSettings notices(Consumer<String> listener) {
    return with(copy -> copy.notices = listener);
  }

  private DefaultSettings with(Consumer<DefaultSettings> change) {
    DefaultSettings copy = new DefaultSettings();
    copy.workers = workers;
    copy.cluster = cluster;
    copy.host = host;
    copy.port = port;
    copy.config = config;
    copy.insecure = insecure;
    copy.memoryBudget = memoryBudget;
    copy.registered = registered;
    copy.notices = notices;
    change.accept(copy);
    return copy;
  }
}
