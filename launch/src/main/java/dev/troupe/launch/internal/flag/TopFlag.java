package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import picocli.CommandLine.Option;

/** The {@code --top} flag, which limits how many rows of a ranking are printed. */
public final class TopFlag {
  @Option(names = "--top", paramLabel = "K", order = 15, description = "Print only the K highest.")
  private long top = Long.MAX_VALUE;

  public long limit() {
    require(top >= 0, "--top must not be negative");
    return top;
  }
}
