package dev.troupe.bench.internal.suite;

import dev.troupe.Running;
import dev.troupe.Troupe;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.JobStats;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/**
 * The client of {@link ChaosSuite}, which is a process of its own so that it can be paused. It runs
 * jobs of every kind on a cluster, two at a time, and prints a line for each. It then repeats all
 * at once those kinds that have not yet lost a task, until each has. At the first job that fails,
 * hangs or differs from its answer in one JVM, it exits with an error.
 */
public final class ChaosClient {

  static final String CONNECTED = "connected";
  static final String SUMMARY = "summary: ";

  private static final Duration HANG_TIMEOUT = Duration.ofMinutes(3);

  private final Troupe troupe;
  private final Map<String, Object> expected;
  private final Set<String> usedNodes = ConcurrentHashMap.newKeySet();
  private final Set<String> lostTasks = ConcurrentHashMap.newKeySet();

  private ChaosClient(Troupe troupe, Map<String, Object> expected) {
    this.troupe = troupe;
    this.expected = expected;
  }

  /** The arguments are the nodes' addresses, the number of jobs, and a stored graph. */
  public static void main(String[] args) throws Exception {
    try (StoredGraph stored = Graphs.open(Path.of(args[2]))) {
      List<ChaosCases.Case<?>> cases = ChaosCases.ofEveryKind(stored);
      Map<String, Object> expected = new HashMap<>();
      try (Troupe local = Troupe.local()) {
        cases.forEach(each -> expected.put(each.name(), each.answer(local)));
      }
      try (Troupe troupe = Troupe.cluster(args[0])) {
        System.out.println(CONNECTED);
        new ChaosClient(troupe, expected).run(cases, Integer.parseInt(args[1]));
      }
    }
  }

  private void run(List<ChaosCases.Case<?>> cases, int jobs)
      throws InterruptedException, ExecutionException {
    checkAll(
        IntStream.range(0, jobs)
            .<ChaosCases.Case<?>>mapToObj(job -> cases.get(job % cases.size()))
            .toList(),
        2);
    while (!lostTasks.containsAll(usedNodes)) {
      List<ChaosCases.Case<?>> unharmed =
          cases.stream()
              .filter(each -> usedNodes.contains(each.name()) && !lostTasks.contains(each.name()))
              .toList();
      checkAll(unharmed, unharmed.size());
    }
    System.out.printf(
        "%s%d lost tasks, and these have none on a node: %s%n",
        SUMMARY,
        lostTasks.size(),
        cases.stream()
            .map(ChaosCases.Case::name)
            .filter(name -> !usedNodes.contains(name))
            .toList());
  }

  private void checkAll(List<ChaosCases.Case<?>> cases, int atOnce)
      throws InterruptedException, ExecutionException {
    ExecutorService submitters = Executors.newFixedThreadPool(atOnce);
    try {
      for (Future<?> check :
          cases.stream().map(each -> submitters.submit(() -> check(each))).toList()) {
        check.get();
      }
    } finally {
      submitters.shutdownNow();
    }
  }

  private <R> void check(ChaosCases.Case<R> each) {
    Running<R> running = troupe.submit(each.job(), HANG_TIMEOUT);
    if (!each.comparablePart().apply(running.result()).equals(expected.get(each.name()))) {
      throw new IllegalStateException("a wrong answer to " + each.name());
    }
    JobStats stats = running.stats();
    if (stats.workers().stream().anyMatch(worker -> worker.tasks() > 0)) {
      usedNodes.add(each.name());
    }
    if (stats.retriedTasks() > 0) {
      lostTasks.add(each.name());
    }
    System.out.printf(
        "%s: %s tasks retried, %d ms%n",
        each.name(), stats.retriedTasks() == 0 ? "no" : "some", stats.elapsed().toMillis());
  }
}
