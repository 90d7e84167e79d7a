package dev.troupe.protocol.internal.task;

import dev.troupe.distance.internal.BitParallel;
import dev.troupe.distance.internal.Closeness;
import dev.troupe.distance.internal.Labels;
import dev.troupe.distance.internal.Network;
import dev.troupe.distance.internal.PrunedSearch;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.LocalTask;
import dev.troupe.protocol.internal.Workspace;

/** The distances from one sampled source, for {@link Closeness}. */
public record ClosenessSample(Network network, long seed, int index) implements LocalTask<long[]> {
  private record Unpruned(PrunedSearch search) {}

  @Override
  public Execution<long[]> start(Workspace workspace) {
    return Slicing.ofWork(
        network.stepsPerSearch(),
        () ->
            Closeness.sample(
                network, workspace.scratch(Unpruned.class, this::unpruned).search(), seed, index));
  }

  private Unpruned unpruned() {
    return new Unpruned(new PrunedSearch(network, new Labels(network), BitParallel.NONE));
  }
}
