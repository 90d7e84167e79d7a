package dev.troupe.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A setting that an error, a warning or a piece of advice can name.
 *
 * <p>A message carries a setting as the Java call that sets it, such as {@code
 * ReadOptions.format(MATRIX)}. It is therefore right for a Java program wherever it arrives, also
 * from another node. Any other front end finds the settings by this list, and spells them in its
 * own terms.
 */
public enum Setting {
  FORMAT("ReadOptions.format", "format"),
  DIRECTED("ReadOptions.directed(true)", "directed"),
  UNDIRECTED("ReadOptions.directed(false)", "undirected"),
  HEADER("ReadOptions.header(true)", "header"),
  NO_HEADER("ReadOptions.header(false)", "no-header"),
  SOURCE_COLUMN("ReadOptions.sourceColumn", "source-column"),
  TARGET_COLUMN("ReadOptions.targetColumn", "target-column"),
  WEIGHT_COLUMN("ReadOptions.weightColumn", "weight-column"),
  LABEL_COLUMN("ReadOptions.labelColumn", "label-column"),
  EDGE_LABEL_COLUMN("ReadOptions.edgeLabelColumn", "edge-label-column"),
  WEIGHTED("ReadOptions.weights", "weighted"),
  NO_WEIGHTS("ReadOptions.weights(IGNORE)", "no-weights"),
  DECIMAL_COMMA("ReadOptions.decimalComma(true)", "decimal-mark", "comma"),
  DECIMAL_POINT("ReadOptions.decimalComma(false)", "decimal-mark", "point"),
  BIPARTITE("ReadOptions.bipartite(true)", "bipartite"),
  SHEET("ReadOptions.sheet", "sheet"),
  ENCODING("ReadOptions.encoding", "encoding"),
  EXACT_NAMES("WriteOptions.guard(NONE)", "exact-names"),
  WEIGHTED_FORCE("ExpectedForce.weighted(true)", "weighted"),
  FORCE_VERTICES("ExpectedForce.only", "vertices"),
  CLOSENESS_SAMPLES("Closeness.samples", "samples"),
  BETWEENNESS_SAMPLES("Betweenness.samples", "samples"),
  RADIUS("GatewayLocalRank.radius", "radius"),
  HOST("Settings.host", "host"),
  PORT("Settings.port", "port"),
  CONFIG("Settings.config", "config"),
  INSECURE("Settings.insecure(true)", "insecure"),
  REGISTER("Settings.register", "register");

  private final String call;
  private final String key;
  private final @Nullable String fixedValue;

  Setting(String call, String key) {
    this(call, key, null);
  }

  Setting(String call, String key, @Nullable String fixedValue) {
    this.call = call;
    this.key = key;
    this.fixedValue = fixedValue;
  }

  /** The name from which other front ends make a flag or a keyword. */
  public String key() {
    return key;
  }

  /** The value that goes with the {@link #key}, if the Java call implies one. */
  public Optional<String> fixedValue() {
    return Optional.ofNullable(fixedValue);
  }

  public String with(Enum<?> value) {
    return call + "(" + value.name() + ")";
  }

  public String with(int value) {
    return call + "(" + value + ")";
  }

  /** Takes a single word of ours. A user's text goes beside the setting, in quotes. */
  public String with(String word) {
    return call + "(\"" + word + "\")";
  }

  @Override
  public String toString() {
    return call;
  }
}
