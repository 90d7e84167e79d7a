package dev.troupe.internal;

import dev.troupe.graph.BadInputException;

/** Checks of what a user supplied. */
public final class InputChecks {
  private InputChecks() {}

  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadInputException(otherwise);
    }
  }
}
