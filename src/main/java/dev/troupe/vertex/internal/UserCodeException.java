package dev.troupe.vertex.internal;

/** A user's vertex function or vertex program has thrown the cause of this exception. */
public final class UserCodeException extends RuntimeException {
  /** {@code place} follows the words "threw in", as "round 3 at vertex 17" does. */
  public UserCodeException(Object code, String place, Throwable cause) {
    super(
        (code.getClass().isHidden() ? "a lambda" : code.getClass().getName())
            + " threw in "
            + place
            + ": "
            + cause,
        cause);
  }
}
