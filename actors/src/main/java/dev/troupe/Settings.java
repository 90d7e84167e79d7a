package dev.troupe;

import dev.troupe.graph.BadInputException;
import java.util.function.Consumer;

/** How a runtime is set up. Immutable: each setter returns a changed copy. */
public final class Settings {
  private static final int MOST_WORKERS = 4096;

  private int workers = Runtime.getRuntime().availableProcessors();

  private Settings() {}

  /** A worker for each core. */
  public static Settings defaults() {
    return new Settings();
  }

  /** The number of workers in this JVM. */
  public int workers() {
    return workers;
  }

  /** Sets the number of workers in this JVM, each of which keeps one core busy. */
  public Settings workers(int count) {
    if (count < 1 || count > MOST_WORKERS) {
      throw new BadInputException("the workers must number from 1 to " + MOST_WORKERS);
    }
    return with(copy -> copy.workers = count);
  }

  private Settings with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.workers = workers;
    change.accept(copy);
    return copy;
  }
}
