package dev.troupe.internal;

/** Threads that never keep the JVM alive. */
public final class DaemonThreads {
  private DaemonThreads() {}

  public static void run(Runnable work) {
    thread(work).start();
  }

  public static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "troupe-background");
    thread.setDaemon(true);
    return thread;
  }
}
