package dev.troupe;

import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.vertex.VertexFunction;
import dev.troupe.vertex.VertexProgram;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * How a runtime or a node is set up. Immutable: each setter returns a changed copy.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Settings {
  /** A worker for each core, and no cluster. */
  static Settings defaults() {
    return DefaultSettings.defaults();
  }

  /**
   * Sets the number of workers in this JVM. A cluster's client uses them only to prepare and
   * finish.
   */
  Settings workers(int count);

  /**
   * Sets the working memory that the running jobs may take together, by their own estimates. Their
   * graphs do not count. A job that does not fit waits, and one that is alone always starts. By
   * default the budget is three fifths of the heap that the jobs' graphs leave free. On a node, the
   * graphs and the working memory share three fifths of the heap by default.
   */
  Settings memoryBudget(long bytes);

  /** Names some nodes of a cluster, each as HOST:PORT. One that answers is enough. */
  Settings cluster(String... nodes);

  /** Sets the address at which the others reach this node or client. By default it is loopback. */
  Settings host(String value);

  /** Sets the port to listen on. By default a node takes 25520, and a client any that is free. */
  Settings port(int value);

  /** Overrides the built-in cluster configuration with a HOCON file, such as one for TLS. */
  Settings config(Path file);

  /** Says whether this node or client may listen beyond loopback without mutual TLS. */
  Settings insecure(boolean value);

  /**
   * Lets a node run these classes of {@link VertexFunction} or {@link VertexProgram}, besides those
   * that were registered before. A node runs no other class that a client names.
   */
  Settings register(Class<?>... classes);

  /** Reports joining and leaving in words, on any thread. The listener must not block. */
  Settings notices(Consumer<String> listener);
}
