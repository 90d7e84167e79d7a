package dev.troupe.io.internal;

import dev.troupe.io.GraphFormat;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.WriteOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link WriteOptions}, with its values open to read. */
public final class Writing implements WriteOptions {
  private final @Nullable GraphFormat format;
  private final SpreadsheetGuard guard;

  private Writing(@Nullable GraphFormat format, SpreadsheetGuard guard) {
    this.format = format;
    this.guard = guard;
  }

  public static Writing of(WriteOptions options) {
    return (Writing) options;
  }

  public static Writing defaults() {
    return new Writing(null, SpreadsheetGuard.FORMULAS);
  }

  /** The format, if it is not left to the extension. */
  public Optional<GraphFormat> format() {
    return Optional.ofNullable(format);
  }

  @Override
  public Writing format(GraphFormat value) {
    return new Writing(value, guard);
  }

  public SpreadsheetGuard guard() {
    return guard;
  }

  @Override
  public Writing guard(SpreadsheetGuard value) {
    return new Writing(format, value);
  }
}
