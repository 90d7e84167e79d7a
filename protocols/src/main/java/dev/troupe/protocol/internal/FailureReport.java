package dev.troupe.protocol.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.code.RegisteredCode;
import dev.troupe.vertex.internal.UserCodeException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/**
 * A throwable as plain data, which any node can read.
 *
 * @param blamesNode whether the fault lies with the JVM that had it, so that another may do better
 * @param thrown the throwable itself, which is null in any JVM but the one that had it
 */
public record FailureReport(
    JobFailedException.Reason reason,
    String message,
    String stackTrace,
    boolean blamesNode,
    @Nullable Throwable thrown) {
  /**
   * Reports a throwable. If a user's code has thrown, the report holds that code's own exception.
   */
  public static FailureReport of(Throwable thrown) {
    Throwable cause =
        thrown instanceof UserCodeException ? requireNonNull(thrown.getCause()) : thrown;
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    JobFailedException.Reason reason = JobFailedException.Reason.CRASHED;
    String message = String.valueOf(thrown.getMessage());
    boolean isMissingCode = thrown instanceof RegisteredCode.MissingException;
    if (thrown instanceof JobFailedException failure) {
      reason = failure.reason();
    } else if (cause instanceof BadInputException || isMissingCode) {
      reason = JobFailedException.Reason.BAD_INPUT;
    } else if (thrown instanceof OutOfMemoryError) {
      reason = JobFailedException.Reason.OUT_OF_MEMORY;
      message = MessageText.outOfMemory();
    } else if (!(thrown instanceof UserCodeException)) {
      message = thrown.toString();
    }
    return new FailureReport(
        reason,
        clip(message),
        clip(trace.toString()),
        isMissingCode || reason == JobFailedException.Reason.OUT_OF_MEMORY,
        cause);
  }

  /** Reports a failure that no throwable stands for. */
  public static FailureReport of(JobFailedException.Reason reason, String why) {
    return new FailureReport(
        reason, why, why, reason == JobFailedException.Reason.OUT_OF_MEMORY, null);
  }

  /** Returns a copy without the exception object, which is the form that is sent to another JVM. */
  public FailureReport withoutThrowable() {
    return new FailureReport(reason, message, stackTrace, blamesNode, null);
  }

  /** Whether another attempt might succeed. */
  public boolean isRetryable() {
    return reason == JobFailedException.Reason.CRASHED;
  }

  /**
   * The exception for the submitter. Its cause is the throwable, or else holds that one's stack
   * trace.
   */
  public JobFailedException toException(String prefix) {
    return new JobFailedException(
        reason,
        prefix + message,
        thrown != null ? thrown : new RuntimeException(stackTrace.strip()));
  }

  private static String clip(String text) {
    return text.substring(0, Math.min(text.length(), 1 << 14));
  }
}
