package dev.troupe.launch.internal.command;

import picocli.CommandLine.Option;

/** Where chance comes from. */
final class SeedFlag {
  @Option(
      names = "--random-seed",
      paramLabel = "N",
      order = 45,
      description = "The seed of all random choices (default: ${DEFAULT-VALUE}).")
  long value = 1;
}
