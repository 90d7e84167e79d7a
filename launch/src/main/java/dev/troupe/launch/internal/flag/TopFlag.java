package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --top} flag, which limits how many rows of a ranking are printed. */
public final class TopFlag {
  @Option(
      names = "--top",
      paramLabel = "K",
      order = 15,
      description = "Print only the K highest (default: all).")
  private @Nullable Long top;

  public boolean isGiven() {
    return top != null;
  }

  public long limit() {
    require(top == null || top >= 0, "--top must not be negative");
    return top == null ? Long.MAX_VALUE : top;
  }
}
