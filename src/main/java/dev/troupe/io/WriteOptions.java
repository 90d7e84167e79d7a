package dev.troupe.io;

import dev.troupe.io.internal.WriteOptionValues;

/**
 * How to write a graph. Immutable: each setter returns a changed copy.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface WriteOptions {
  /**
   * The default options: the extension decides the format, and {@link SpreadsheetGuard#FORMULAS}
   * applies in CSV.
   */
  static WriteOptions defaults() {
    return WriteOptionValues.defaults();
  }

  /** Writes this format, whatever the extension. */
  WriteOptions format(GraphFormat value);

  /** Says which names get a protective apostrophe in CSV and TSV. */
  WriteOptions guard(SpreadsheetGuard value);

  /**
   * Says whether node-link JSON lists its edges under {@code edges}, as NetworkX reads them from
   * version 3.6 on. By default they are under {@code links}, as for D3 and earlier versions.
   */
  WriteOptions jsonEdges(boolean value);
}
