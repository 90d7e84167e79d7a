package dev.troupe.protocol;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.graph.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Asks a table oracle, from within its own JVM, for the distances from some vertices to its
 * targets.
 *
 * @param sources the names of vertices
 * @param targets the names of other targets than those that the oracle has prepared
 * @param within keeps only the distances up to this one
 * @param nearest keeps only each source's nearest targets, this many, nearest first
 * @param replyTo who gets the one reply
 */
public record DistanceTableQuery(
    List<String> sources,
    Optional<List<String>> targets,
    OptionalDouble within,
    OptionalInt nearest,
    ActorRef<Reply> replyTo) {
  /** What the oracle says. */
  public sealed interface Reply {}

  /**
   * The answer.
   *
   * @param entries by source, and then by target or nearest first
   */
  public record Table(List<DistanceQuery.Measured> entries) implements Reply {}

  /**
   * The index has no such vertex.
   *
   * @param name the first name that it does not know
   */
  public record UnknownVertex(String name) implements Reply {}

  /**
   * Copies the lists.
   *
   * @throws BadInputException if {@code within} is negative, or {@code nearest} is below 1
   */
  public DistanceTableQuery {
    requireNonNull(replyTo, "replyTo");
    sources = List.copyOf(sources);
    targets = targets.map(List::copyOf);
    within.ifPresent(TargetFilter::checkWithin);
    nearest.ifPresent(TargetFilter::checkNearest);
  }

  /** A query for the distances to all the targets that the oracle has prepared. */
  public DistanceTableQuery(List<String> sources, ActorRef<Reply> replyTo) {
    this(sources, Optional.empty(), OptionalDouble.empty(), OptionalInt.empty(), replyTo);
  }

  /** The same query, for these targets. */
  public DistanceTableQuery to(List<String> names) {
    return new DistanceTableQuery(sources, Optional.of(names), within, nearest, replyTo);
  }

  /** The same query, for only the targets that are at most this far away. */
  public DistanceTableQuery within(double distance) {
    return new DistanceTableQuery(sources, targets, OptionalDouble.of(distance), nearest, replyTo);
  }

  /** The same query, for only each source's nearest targets. */
  public DistanceTableQuery nearest(int count) {
    return new DistanceTableQuery(sources, targets, within, OptionalInt.of(count), replyTo);
  }
}
