package dev.troupe.protocol;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Tells one submission from all others, also across the clients of a cluster.
 *
 * @param value a random number
 */
public record JobId(long value) {
  /** A new identity. */
  public static JobId random() {
    return new JobId(ThreadLocalRandom.current().nextLong());
  }
}
