package dev.troupe.actors.internal;

import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;

/** The thread pools that {@code reference.conf} sets up. */
public final class Dispatchers {
  /** A thread for each worker. */
  public static final Props WORKER = DispatcherSelector.fromConfig("troupe.worker-dispatcher");

  /** For the coordinator, and for the actors that carry its tasks between JVMs. */
  public static final Props JOB = DispatcherSelector.fromConfig("troupe.job-dispatcher");

  private Dispatchers() {}
}
