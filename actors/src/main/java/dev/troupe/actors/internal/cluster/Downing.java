package dev.troupe.actors.internal.cluster;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.TimerScheduler;
import akka.cluster.ClusterEvent;
import akka.cluster.DowningProvider;
import akka.cluster.UniqueAddress;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Down;
import akka.cluster.typed.Subscribe;
import java.time.Duration;
import scala.concurrent.duration.FiniteDuration;

/**
 * Has the nodes down any member that stays unreachable, and never themselves. Clients down nobody.
 */
public final class Downing extends DowningProvider {
  private record Overdue(UniqueAddress member) {}

  private final Duration patience;

  public Downing(akka.actor.ActorSystem system) {
    patience = system.settings().config().getDuration("troupe.cluster.down-after");
  }

  @Override
  public FiniteDuration downRemovalMargin() {
    return FiniteDuration.Zero();
  }

  @Override
  public scala.Option<akka.actor.Props> downingActorProps() {
    return scala.Option.apply(
        Adapter.props(
            () ->
                Behaviors.withTimers(
                    timers -> Behaviors.setup(context -> watch(context, timers)))));
  }

  private Behavior<Object> watch(ActorContext<Object> context, TimerScheduler<Object> timers) {
    Cluster cluster = Cluster.get(context.getSystem());
    if (!cluster.selfMember().hasRole(Roll.NODE_ROLE)) {
      return Behaviors.ignore();
    }
    cluster
        .subscriptions()
        .tell(Subscribe.create(context.getSelf().narrow(), ClusterEvent.ClusterDomainEvent.class));
    return Behaviors.receiveMessage(
        event -> {
          if (event instanceof ClusterEvent.UnreachableMember silent) {
            timers.startSingleTimer(new Overdue(silent.member().uniqueAddress()), patience);
          } else if (event instanceof ClusterEvent.ReachableMember back) {
            timers.cancel(new Overdue(back.member().uniqueAddress()));
          } else if (event instanceof ClusterEvent.MemberRemoved gone) {
            timers.cancel(new Overdue(gone.member().uniqueAddress()));
          } else if (event instanceof Overdue overdue
              && !overdue.member().equals(cluster.selfMember().uniqueAddress())) {
            cluster.manager().tell(new Down(overdue.member().address()));
          }
          return Behaviors.same();
        });
  }
}
