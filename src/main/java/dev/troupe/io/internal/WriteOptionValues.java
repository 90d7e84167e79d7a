package dev.troupe.io.internal;

import dev.troupe.io.GraphFormat;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.WriteOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The only implementation of {@link WriteOptions}. It adds the getters that the writers need. */
public final class WriteOptionValues implements WriteOptions {
  private final @Nullable GraphFormat format;
  private final SpreadsheetGuard guard;
  private final boolean jsonEdges;

  private WriteOptionValues(
      @Nullable GraphFormat format, SpreadsheetGuard guard, boolean jsonEdges) {
    this.jsonEdges = jsonEdges;
    this.format = format;
    this.guard = guard;
  }

  public static WriteOptionValues of(WriteOptions options) {
    return (WriteOptionValues) options;
  }

  public static WriteOptionValues defaults() {
    return new WriteOptionValues(null, SpreadsheetGuard.FORMULAS, false);
  }

  /** The format that the user chose, or empty to follow the extension. */
  public Optional<GraphFormat> format() {
    return Optional.ofNullable(format);
  }

  @Override
  public WriteOptionValues format(GraphFormat value) {
    return new WriteOptionValues(value, guard, jsonEdges);
  }

  public SpreadsheetGuard guard() {
    return guard;
  }

  @Override
  public WriteOptionValues guard(SpreadsheetGuard value) {
    return new WriteOptionValues(format, value, jsonEdges);
  }

  /** The key under which node-link JSON lists its edges. */
  public String jsonEdgesKey() {
    return jsonEdges ? "edges" : "links";
  }

  @Override
  public WriteOptionValues jsonEdges(boolean value) {
    return new WriteOptionValues(format, guard, value);
  }
}
