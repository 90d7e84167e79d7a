package dev.troupe.protocol;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import java.util.List;

/**
 * Asks a distance oracle, from within its own JVM, for a shortest path from one vertex to another.
 *
 * @param source a vertex's name
 * @param target a vertex's name
 * @param replyTo who gets the one reply
 */
public record PathQuery(String source, String target, ActorRef<Reply> replyTo)
    implements OracleQuery {
  /** What the oracle says. */
  public sealed interface Reply {}

  /**
   * The answer.
   *
   * @param source as asked
   * @param target as asked
   * @param distance infinity if there is no path
   * @param vertices the names along the path, both ends included; none if there is no path
   */
  public record Route(String source, String target, double distance, List<String> vertices)
      implements Reply {}

  /**
   * The index has no such vertex.
   *
   * @param name the first name that it does not know
   */
  public record UnknownVertex(String name) implements Reply {}

  /** Refuses a null component, which would stop the oracle for all its users. */
  public PathQuery {
    requireNonNull(source, "source");
    requireNonNull(target, "target");
    requireNonNull(replyTo, "replyTo");
  }
}
