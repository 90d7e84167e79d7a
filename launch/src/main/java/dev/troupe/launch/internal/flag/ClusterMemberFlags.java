package dev.troupe.launch.internal.flag;

import dev.troupe.Settings;
import dev.troupe.launch.internal.CommandRun;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set the network address and security of a node or a client. */
public final class ClusterMemberFlags {
  @Option(
      names = "--host",
      paramLabel = "H",
      order = 51,
      description = "This machine's address, as the nodes reach it (default: 127.0.0.1).")
  private @Nullable String host;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      order = 52,
      description = "HOCON that overrides the cluster's settings, such as that for TLS.")
  private @Nullable Path config;

  @Option(
      names = "--insecure",
      order = 53,
      description = "Allow a --host beyond loopback without mutual TLS.")
  private boolean insecure;

  public Settings applyTo(Settings base, CommandRun commandRun) {
    if (config != null) {
      commandRun.declareInput(config.toString());
    }
    Settings settings = base.insecure(insecure);
    settings = host == null ? settings : settings.host(host);
    return config == null ? settings : settings.config(config);
  }

  /** A text that is equal for equal flags. */
  String identity() {
    return host + " " + insecure + " " + config;
  }

  boolean anyGiven() {
    return host != null || config != null || insecure;
  }
}
