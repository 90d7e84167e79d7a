package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.troupe.actors.internal.ActorSystems;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.cluster.client.ConnectivityProbe;
import dev.troupe.actors.internal.cluster.node.MemberView;
import dev.troupe.actors.internal.cluster.node.NoticeLog;
import dev.troupe.graph.BadInputException;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.Setting;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.wire.KryoCheck;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A node's or client's configuration, read and found safe: its settings over its file over the
 * built-in HOCON.
 */
public record ClusterConfig(
    boolean isNode, Config config, SeedNodes seeds, Consumer<String> notices, int version) {
  static final String ARTERY = "akka.remote.artery.";
  static final String TLS = ARTERY + "ssl.config-ssl-engine.";

  private static final String HOST = ARTERY + "canonical.hostname";
  private static final String ROLES = "akka.cluster.roles";
  private static final Pattern OWN_CLASS = Pattern.compile("\"dev\\.troupe\\.[\\w.]*internal\\.");
  private static final String PORT = ARTERY + "canonical.port";

  public static ClusterConfig of(DefaultSettings settings, boolean isNode) {
    try {
      Config config =
          settings
              .config()
              .map(ClusterConfig::read)
              .orElse(ConfigFactory.empty())
              .withFallback(ActorSystems.resource(isNode ? "node" : "client"))
              .withFallback(ActorSystems.resource("common"))
              .withFallback(ActorSystems.networkDefaults(isNode))
              .resolve();
      String host = settings.host().orElse(config.getString(HOST));
      // A certificate names a host as the user wrote it, so under verification that spelling stays.
      boolean byName = verifiesHostnames(config);
      String numeric = resolveOwnHost(host);
      config = with(config, HOST, byName && !host.contains(":") ? host : numeric);
      config = with(config, PORT, settings.port().orElse(config.getInt(PORT)));
      ClusterConfig clusterConfig =
          new ClusterConfig(
              isNode,
              config,
              new SeedNodes(settings.cluster(), byName),
              new NoticeLog(settings.notices()),
              WireMessage.PROTOCOL_VERSION);
      clusterConfig.checkNetworkSecurity(settings.insecure());
      return clusterConfig;
    } catch (ConfigException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  public static String versionMismatchMessage(String other, int theirs, int ours) {
    return "%s speaks protocol version %d, and this Troupe version %d; run the same Troupe everywhere"
        .formatted(other, theirs, ours);
  }

  public Duration duration(String key) {
    return config.getDuration("troupe.cluster." + key);
  }

  /** The port is 0 if any will do. */
  public Endpoint self() {
    return new Endpoint(config.getString(HOST), config.getInt(PORT));
  }

  public boolean usesTls() {
    return config.getString(ARTERY + "transport").equals("tls-tcp");
  }

  public boolean verifiesHostnames() {
    return verifiesHostnames(config);
  }

  private static boolean verifiesHostnames(Config config) {
    return config.getBoolean(TLS + "hostname-verification");
  }

  /** The share of a node's heap that holds graphs. */
  public double cacheShare() {
    double share = config.getDouble("troupe.cluster.cache-share");
    InputChecks.require(share >= 0 && share <= 1, "troupe.cluster.cache-share must be from 0 to 1");
    return share;
  }

  /** Throws {@link JobFailedException} if it cannot, whatever Akka has thrown. */
  public <T> ActorSystem<T> startSystem(Behavior<T> guardian) {
    KryoCheck.require();
    Endpoint bound = bindAddress();
    try (ServerSocket testSocket = new ServerSocket()) {
      testSocket.bind(bound.socket());
    } catch (IOException e) {
      throw ConnectivityProbe.noWorkersFailure(
          "cannot listen on "
              + bound
              + " ("
              + e.getMessage()
              + "); choose another "
              + (isNode ? Setting.PORT.toString() : PORT)
              + ", or a "
              + Setting.HOST
              + " of this machine");
    }
    try {
      return ActorSystems.start(guardian, Endpoint.SYSTEM_NAME, isNode ? withStartTime() : config);
    } catch (Throwable thrown) {
      // Akka throws checked exceptions too, such as a TimeoutException from binding.
      String why =
          thrown instanceof TimeoutException
              ? "binding took longer than " + ARTERY + "bind.bind-timeout"
              : thrown.toString();
      throw new JobFailedException(
          JobFailedException.Reason.NO_WORKERS,
          "cannot start the network layer on " + bound.host() + ": " + why,
          thrown);
    }
  }

  private Config withStartTime() {
    List<String> roles = new ArrayList<>(config.getStringList(ROLES));
    roles.add(MemberView.STARTED_ROLE + System.currentTimeMillis());
    return with(config, ROLES, roles);
  }

  private Endpoint bindAddress() {
    String host = config.getString(ARTERY + "bind.hostname");
    String port = config.getString(ARTERY + "bind.port");
    return new Endpoint(
        host.isEmpty() ? self().host() : host,
        port.isEmpty() ? self().port() : config.getInt(ARTERY + "bind.port"));
  }

  private void checkNetworkSecurity(boolean insecure) {
    boolean mutualTls = usesTls() && config.getBoolean(TLS + "require-mutual-authentication");
    if (!bindAddress().isLoopback() && !mutualTls && !insecure) {
      throw new BadInputException(
          "anybody who can reach "
              + bindAddress().host()
              + " could use this "
              + (isNode ? "node" : "client")
              + "; give "
              + Setting.CONFIG
              + " a file with mutual TLS (cluster-conf/make-certs writes one), or accept that with "
              + Setting.INSECURE);
    }
    for (Endpoint seed : seeds.current()) {
      if (self().isLoopback() && !seed.isLoopback()) {
        throw new BadInputException(
            seed
                + " cannot call back this process on "
                + self().host()
                + "; give "
                + Setting.HOST
                + " the address by which the nodes reach this machine");
      }
    }
    if (usesTls()) {
      TlsStores.open(config);
    }
  }

  /** An absolute path, because a relative one makes HOCON skip its includes without a word. */
  private static Config read(Path file) {
    Path absolute = file.toAbsolutePath();
    Config config =
        ConfigFactory.parseFile(
                absolute.toFile(), ConfigParseOptions.defaults().setAllowMissing(false))
            .resolve(ConfigResolveOptions.defaults().setAllowUnresolved(true));
    for (String store : List.of(TLS + "key-store", TLS + "trust-store")) {
      if (config.hasPath(store)) {
        config = with(config, store, absolute.resolveSibling(config.getString(store)).toString());
      }
    }
    return withoutOwnClassNames(config);
  }

  /**
   * A copy of another version's {@code common.conf} names internal classes, which may have been
   * renamed since.
   */
  private static Config withoutOwnClassNames(Config config) {
    Config kept = config;
    for (Map.Entry<String, ConfigValue> entry : config.entrySet()) {
      String setting = entry.getKey() + " " + entry.getValue().render();
      if (setting.startsWith("akka.") && OWN_CLASS.matcher(setting).find()) {
        kept = kept.withoutPath(entry.getKey());
      }
    }
    return kept;
  }

  private static String resolveOwnHost(String host) {
    try {
      if (InetAddress.getByName(host).isAnyLocalAddress()) {
        throw new BadInputException(
            Setting.HOST
                + " is the address that others call, so "
                + host
                + " will not do; to listen on all, set "
                + ARTERY
                + "bind.hostname in "
                + Setting.CONFIG);
      }
      return Endpoint.resolveToIp(host);
    } catch (UnknownHostException e) {
      throw new BadInputException(Setting.HOST + " " + host + ": there is no such host", e);
    }
  }

  private static Config with(Config config, String path, Object value) {
    return config.withValue(path, ConfigValueFactory.fromAnyRef(value));
  }
}
