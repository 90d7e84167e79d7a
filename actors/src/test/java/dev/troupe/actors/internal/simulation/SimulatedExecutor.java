package dev.troupe.actors.internal.simulation;

import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** An executor without a thread. It turns each task into an event of the {@link EventLoop}. */
final class SimulatedExecutor extends AbstractExecutorService {
  private final Consumer<Runnable> enqueue;

  SimulatedExecutor(Consumer<Runnable> enqueue) {
    this.enqueue = enqueue;
  }

  @Override
  public void execute(Runnable work) {
    enqueue.accept(work);
  }

  @Override
  public void shutdown() {}

  @Override
  public List<Runnable> shutdownNow() {
    return List.of();
  }

  @Override
  public boolean isShutdown() {
    return false;
  }

  @Override
  public boolean isTerminated() {
    return false;
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) {
    return true;
  }
}
