package dev.troupe.protocol;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;

/**
 * Asks a distance oracle, from within its own JVM, how far one vertex is from another.
 *
 * @param source a vertex's name
 * @param target a vertex's name
 * @param replyTo who gets the one reply
 */
public record DistanceQuery(String source, String target, ActorRef<Reply> replyTo)
    implements OracleQuery {
  /** What the oracle says. */
  public sealed interface Reply {}

  /**
   * The answer.
   *
   * @param source as asked
   * @param target as asked
   * @param distance infinity if there is no path
   */
  public record Measured(String source, String target, double distance) implements Reply {}

  /**
   * The index has no such vertex.
   *
   * @param name the first name that it does not know
   */
  public record UnknownVertex(String name) implements Reply {}

  /** Refuses a null component, which would stop the oracle for all its users. */
  public DistanceQuery {
    requireNonNull(source, "source");
    requireNonNull(target, "target");
    requireNonNull(replyTo, "replyTo");
  }
}
