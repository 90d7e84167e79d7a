package dev.troupe.launch.internal.flag;

import picocli.CommandLine.Option;

/** The {@code --random-seed} flag, which seeds all random choices of a command. */
public final class RandomSeedFlag {
  @Option(
      names = "--random-seed",
      paramLabel = "N",
      order = 45,
      description = "The seed of all random choices (default: ${DEFAULT-VALUE}).")
  public long value = 1;
}
