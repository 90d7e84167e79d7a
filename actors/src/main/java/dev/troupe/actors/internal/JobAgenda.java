package dev.troupe.actors.internal;

import dev.troupe.actors.internal.plan.Agenda;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The runtime as one plan sees it. */
record JobAgenda(Scheduler scheduler, PhaseClock clock, Outlet outlet) implements Agenda {
  @Override
  public void abandon() {
    scheduler.abandon();
  }

  @Override
  public <T> void deliver(Stream<T> results, Consumer<T> sink) {
    outlet.add(results, sink);
  }

  @Override
  public int workers() {
    return Math.max(1, scheduler.crew().workforce().size());
  }

  @Override
  public boolean sharesMemory() {
    return scheduler.crew().sharesMemory();
  }

  @Override
  public <T> void issue(Task<T> task, Consumer<T> fold) {
    scheduler.add(task, fold);
  }

  @Override
  public <T> BlockId<T> publish(T value) {
    return scheduler.shelf().put(scheduler.shelf().newId(), () -> value);
  }

  @Override
  public <T> BlockId<T> publish(String contentKey, T value) {
    return publishPart(contentKey, 0, () -> value);
  }

  @Override
  public <T> BlockId<T> publishPart(String contentKey, long bytes, Supplier<T> value) {
    return scheduler
        .shelf()
        .put(sharesMemory() ? scheduler.shelf().newId() : new BlockId<>(contentKey, true), value);
  }

  @Override
  public void retire(BlockId<?> id) {
    scheduler.retire(id);
  }

  @Override
  public void progress(String phase, long done, long total) {
    clock.progress(phase, done, total);
  }

  @Override
  public void advise(String advice) {
    clock.advise(advice);
  }
}
