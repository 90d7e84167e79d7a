package dev.troupe.internal;

import dev.troupe.graph.BadInputException;
import java.util.function.Function;
import java.util.function.Supplier;

/** Checks of what a user supplied. */
public final class InputChecks {
  private InputChecks() {}

  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadInputException(otherwise);
    }
  }

  /**
   * Runs a step that may refuse its input, and has {@code place} turn its message into an error
   * that also says where that input is.
   */
  public static <T> T at(Function<String, ? extends RuntimeException> place, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw place.apply(String.valueOf(e.getMessage()));
    }
  }
}
