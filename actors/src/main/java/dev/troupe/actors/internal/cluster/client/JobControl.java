package dev.troupe.actors.internal.cluster.client;

import dev.troupe.JobStatus;
import dev.troupe.actors.internal.cluster.node.JobTable;
import dev.troupe.actors.internal.facade.BlockingWaits;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;

/**
 * Lists and cancels the jobs of a cluster. A job lives in its client, which describes it to every
 * node, so any node can pass a cancellation on.
 */
public final class JobControl {

  private static final Duration CANCEL_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration CANCEL_INTERVAL = Duration.ofMillis(100);

  private final ClusterStatusQuery cluster;

  public JobControl(ClusterStatusQuery cluster) {
    this.cluster = cluster;
  }

  /** Reads an id as {@link JobTable#nameOf} writes it. */
  public static JobId parseId(String job) {
    InputChecks.require(
        job.matches("\\p{XDigit}{16}"),
        MessageText.quote(job) + " is no job's id, which is 16 hexadecimal digits");
    return new JobId(HexFormat.fromHexDigitsToLong(job));
  }

  /** The jobs that any node knows, the oldest first. */
  public List<JobStatus> list() {
    Map<JobId, JobStatus> jobs = new HashMap<>();
    for (OptionalLong next = OptionalLong.of(Long.MIN_VALUE); next.isPresent(); ) {
      JobId first = new JobId(next.getAsLong());
      List<WireMessage.JobList> pages =
          cluster.askAll(replyTo -> new WireMessage.ListJobs(first, replyTo));
      pages.forEach(
          page -> page.jobs().forEach(job -> jobs.put(job.report().job(), statusOf(job))));
      next =
          pages.stream()
              .filter(WireMessage.JobList::hasMore)
              .mapToLong(page -> page.jobs().get(page.jobs().size() - 1).report().job().value() + 1)
              .min();
    }
    return jobs.values().stream()
        .sorted(Comparator.comparing(JobStatus::elapsed).reversed().thenComparing(JobStatus::job))
        .toList();
  }

  /** Repeats the request until no node knows the job. Returns false if none knew it at first. */
  public boolean cancel(JobId job) {
    long deadline = System.nanoTime() + CANCEL_TIMEOUT.toNanos();
    for (boolean wasRunning = false; ; wasRunning = true) {
      Optional<WireMessage.ListedJob> running =
          cluster.askAll(replyTo -> new WireMessage.CancelJob(job, replyTo)).stream()
              .flatMap(page -> page.jobs().stream())
              .findAny();
      if (running.isEmpty()) {
        return wasRunning;
      } else if (System.nanoTime() - deadline > 0) {
        throw new JobFailedException(
            JobFailedException.Reason.TIMED_OUT,
            "the job's client at "
                + running.get().client()
                + " does not answer; the nodes drop its work if it stays silent",
            null);
      }
      BlockingWaits.anyWithin(CANCEL_INTERVAL, new CompletableFuture<>());
    }
  }

  private static JobStatus statusOf(WireMessage.ListedJob job) {
    JobReport report = job.report();
    return new JobStatus(
        JobTable.nameOf(report.job()),
        report.kind(),
        job.client(),
        report.phase(),
        report.total() > 0
            ? OptionalDouble.of((double) report.done() / (double) report.total())
            : OptionalDouble.empty(),
        Duration.ofMillis(report.millis()));
  }
}
