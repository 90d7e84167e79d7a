package dev.troupe.launch.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.binary.GraphTooLargeError;
import dev.troupe.job.JobFailedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/**
 * The exit statuses of the command line, and the mapping from an exception to its status and error
 * message.
 */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int BAD_INPUT = 2;
  public static final int FAILED = 3;
  public static final int NO_MATCH = 4;

  private static final String MORE_HEAP = "; a larger heap cures that, as in JAVA_OPTS=-Xmx32g";

  private ExitStatus() {}

  /** Tells the caller of a failure, and returns its exit status. */
  public static int report(Throwable thrown, Caller caller, boolean withStackTrace) {
    Throwable failure = unwrap(thrown);
    if (failure instanceof IOException
        && String.valueOf(failure.getMessage())
            .matches("(?i).*(broken pipe|pipe (is being|has been) \\w+)")) {
      return DONE; // The reader closed the pipe, as head does.
    }
    caller.tell(Caller.MessageKind.ERROR, describe(failure));
    if (withStackTrace) {
      failure.printStackTrace(caller.streams().err());
    }
    boolean badInput =
        failure instanceof BadInputException
            || failure instanceof NoSuchFileException
            || failure instanceof AccessDeniedException
            || failure instanceof InvalidPathException
            || (failure instanceof JobFailedException job
                && job.reason() == JobFailedException.Reason.BAD_INPUT);
    return badInput ? BAD_INPUT : FAILED;
  }

  private static Throwable unwrap(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return cause;
      } else if (cause instanceof UncheckedIOException wrapper) {
        return requireNonNull(wrapper.getCause());
      }
    }
    boolean wrapper = thrown instanceof ExecutionException || thrown instanceof CompletionException;
    return wrapper && thrown.getCause() != null ? unwrap(thrown.getCause()) : thrown;
  }

  private static String describe(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof GraphTooLargeError) {
      return message;
    } else if (failure instanceof OutOfMemoryError) {
      return MessageText.outOfMemory() + MORE_HEAP;
    } else if (failure instanceof InternalError && message.contains("unsafe memory access")) {
      // The JVM throws this error when a read goes beyond the end of a mapped file.
      return "the index was overwritten while it was open; next time replace it by renaming a new file";
    } else if (failure instanceof InterruptedException) {
      return "cancelled";
    } else if (failure instanceof NoSuchFileException) {
      return message + ": there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    } else if (failure instanceof JobFailedException job) {
      return job.reason() == JobFailedException.Reason.OUT_OF_MEMORY
          ? message + MORE_HEAP
          : message;
    } else if (failure instanceof BadInputException
        || failure instanceof IOException
        || failure instanceof InvalidPathException) {
      return message;
    }
    return "internal error: " + failure + "; --debug shows where";
  }
}
