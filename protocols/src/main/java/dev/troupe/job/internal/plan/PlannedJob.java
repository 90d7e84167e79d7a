package dev.troupe.job.internal.plan;

import dev.troupe.graph.BadInputException;
import dev.troupe.job.Job;
import java.util.Locale;

/** A job as the coordinator sees it. Every job that Troupe makes is one. */
public interface PlannedJob<R> extends Job<R> {
  /**
   * Estimates what the job needs, apart from the ranges of a graph on disk. The coordinator calls
   * this, so it must be quick.
   */
  MemoryNeed memory();

  /** For a job on a graph on disk, estimates what it would need if that graph were loaded. */
  default MemoryNeed memoryIfLoaded() {
    return memory();
  }

  /** Makes the plan for one run of this job. */
  Plan<R> plan(JobContext context, TaskSizes sizes);

  /**
   * What an operator sees this job as. By default it is the name of its record's file, in words.
   */
  default String kind() {
    return inWords(getClass().getNestHost().getSimpleName().replaceFirst("Spec$", ""));
  }

  /** A name such as {@code HubLabels} as {@code hub labels}. */
  static String inWords(String className) {
    return className.replaceAll("(?<=.)(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
  }

  /**
   * The given job as what it is within Troupe.
   *
   * @throws BadInputException if Troupe has not made it
   */
  static <R> PlannedJob<R> of(Job<R> job) {
    if (job instanceof PlannedJob<R> planned) {
      return planned;
    }
    throw new BadInputException(
        job.getClass().getName()
            + " is not one of Troupe's jobs, and only Troupe implements Job; to run an algorithm of your own, give it to VertexJobs");
  }
}
