package dev.troupe.protocol.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** A throwable as plain data, which any node can read. */
public record FailureReport(JobFailedException.Reason reason, String message, String stackTrace) {
  public static FailureReport of(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    JobFailedException.Reason reason = JobFailedException.Reason.CRASHED;
    String message = thrown.toString();
    if (thrown instanceof JobFailedException failure) {
      reason = failure.reason();
      message = String.valueOf(thrown.getMessage());
    } else if (thrown instanceof BadInputException) {
      reason = JobFailedException.Reason.BAD_INPUT;
      message = String.valueOf(thrown.getMessage());
    } else if (thrown instanceof OutOfMemoryError) {
      reason = JobFailedException.Reason.OUT_OF_MEMORY;
      message = MessageText.outOfMemory();
    }
    return new FailureReport(reason, clip(message), clip(trace.toString()));
  }

  private static String clip(String text) {
    return text.substring(0, Math.min(text.length(), 1 << 14));
  }

  /** Whether another attempt might succeed. */
  public boolean isRetryable() {
    return reason == JobFailedException.Reason.CRASHED;
  }

  public JobFailedException toException(String prefix) {
    return new JobFailedException(
        reason, prefix + message, new RuntimeException(stackTrace.strip()));
  }
}
