package dev.troupe.actors.internal.cluster;

import dev.troupe.actors.internal.Choices;
import dev.troupe.actors.internal.Futures;
import dev.troupe.graph.BadInputException;

/** A worker node: a {@link Gate} that stays a member. */
public final class NodeProcess implements AutoCloseable {
  private final Membership membership;

  public NodeProcess(Choices settings) {
    Setup setup = Setup.of(settings, true);
    if (setup.self().port() == 0) {
      throw new BadInputException(
          "a node needs a fixed port, at which the others can find it again");
    }
    BlockCache cache =
        new BlockCache(
            (long)
                (Runtime.getRuntime().maxMemory()
                    * setup.config().getDouble("troupe.cluster.cache-share")));
    membership =
        new Membership(
            setup,
            settings.workers(),
            Gate.create(settings.workers(), cache, setup.notices()),
            () -> {});
  }

  public String address() {
    return membership.setup().self().toString();
  }

  public void awaitEnd() {
    Futures.await(membership.ended());
  }

  @Override
  public void close() {
    membership.close();
  }
}
