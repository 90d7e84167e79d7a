package dev.troupe.launch.internal.command;

import static dev.troupe.internal.Checks.require;

import picocli.CommandLine.Option;

/** How much of a ranking to print. */
final class TopFlag {
  @Option(names = "--top", paramLabel = "K", order = 15, description = "Print only the K highest.")
  private long top = Long.MAX_VALUE;

  long limit() {
    require(top >= 0, "--top must not be negative");
    return top;
  }
}
