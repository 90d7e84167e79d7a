package dev.troupe.actors.internal.cluster.node;

import dev.troupe.internal.MessageText;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The jobs that a node's clients have announced. It logs when each starts and ends, and lets an
 * operator list and cancel them. Thread-safe.
 */
public final class JobTable {

  /** The session of one client. */
  interface Client {
    String address();

    /** Asks the client to cancel a job. It must not block. */
    void cancel(JobId job);
  }

  private record Entry(JobReport report, Client client) {
    WireMessage.ListedJob listed() {
      return new WireMessage.ListedJob(report, client.address());
    }
  }

  /** This many jobs fit well within one of Artery's frames. */
  static final int JOBS_PER_PAGE = 200;

  private static final Logger LOG = LoggerFactory.getLogger(JobTable.class);

  private final NavigableMap<JobId, Entry> jobs =
      new TreeMap<>(Comparator.comparingLong(JobId::value));

  /** A job's id as operators see and type it. */
  public static String nameOf(JobId job) {
    return HexFormat.of().toHexDigits(job.value());
  }

  /** A client that has reconnected takes its jobs over from its old session. */
  synchronized void update(Client client, JobReport report) {
    Entry entry = new Entry(report, client);
    if (jobs.put(report.job(), entry) == null) {
      log(entry, "has started");
    }
  }

  synchronized void end(JobId job, String outcome) {
    Entry entry = jobs.remove(job);
    if (entry != null) {
      log(entry, "has ended: " + outcome);
    }
  }

  synchronized void endAllOf(Client client) {
    List.copyOf(jobs.values()).stream()
        .filter(entry -> entry.client().equals(client))
        .forEach(
            entry ->
                end(
                    entry.report().job(),
                    "dropped here, because the link to its client has ended"));
  }

  synchronized WireMessage.JobList list(JobId first) {
    Collection<Entry> rest = jobs.tailMap(first, true).values();
    return new WireMessage.JobList(
        rest.stream().limit(JOBS_PER_PAGE).map(Entry::listed).toList(),
        rest.size() > JOBS_PER_PAGE);
  }

  /** Passes the request on to the job's client, and lists the job if it is known. */
  synchronized WireMessage.JobList cancel(JobId job) {
    Optional<Entry> entry = Optional.ofNullable(jobs.get(job));
    entry.ifPresent(known -> known.client().cancel(job));
    return new WireMessage.JobList(entry.map(Entry::listed).stream().toList(), false);
  }

  synchronized int size() {
    return jobs.size();
  }

  private static void log(Entry entry, String event) {
    LOG.info(
        "job {} ({}) of the client at {} {}",
        nameOf(entry.report().job()),
        MessageText.printable(entry.report().kind()),
        entry.client().address(),
        MessageText.printable(event));
  }
}
