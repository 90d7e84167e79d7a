package dev.troupe.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to write a graph. Immutable: each setter returns a changed copy. */
public final class WriteOptions {
  private final @Nullable GraphFormat format;
  private final SpreadsheetGuard guard;

  private WriteOptions(@Nullable GraphFormat format, SpreadsheetGuard guard) {
    this.format = format;
    this.guard = guard;
  }

  /** Lets the extension pick the format, and guards formulas in CSV. */
  public static WriteOptions defaults() {
    return new WriteOptions(null, SpreadsheetGuard.FORMULAS);
  }

  /** The format, if it is not left to the extension. */
  public Optional<GraphFormat> format() {
    return Optional.ofNullable(format);
  }

  /** Writes this format, whatever the extension. */
  public WriteOptions format(GraphFormat value) {
    return new WriteOptions(value, guard);
  }

  /** Which names are marked in CSV and TSV. */
  public SpreadsheetGuard guard() {
    return guard;
  }

  /** Says which names are marked in CSV and TSV. */
  public WriteOptions guard(SpreadsheetGuard value) {
    return new WriteOptions(format, value);
  }
}
