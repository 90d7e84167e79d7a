package dev.troupe.launch.internal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.io.PrintStream;
import org.slf4j.LoggerFactory;

/**
 * Configures Logback to write to standard error. With {@code --debug}, all loggers are enabled.
 * Otherwise a node logs Troupe's own messages and its libraries' errors, and other commands log
 * nothing.
 */
public final class Logging extends ContextAwareBase implements Configurator {
  private static final String LINE_PATTERN = "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %msg%n";
  private static volatile boolean enabled;

  /**
   * Keeps Logback from starting, which would cost a short command a twentieth of its time. It must
   * come before anything is logged.
   */
  static void disable() {
    System.getProperties()
        .putIfAbsent("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
  }

  /** Enables all loggers. This has an effect only if nothing has been logged yet. */
  public static void enable() {
    enabled = true;
  }

  /** Starts a node's log, with what Troupe reports and the errors of its libraries. */
  public static void startNodeLog(PrintStream err) {
    if (!enabled && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      context.getLogger("dev.troupe").setLevel(Level.INFO);
      addAppender(context, Level.ERROR, err);
    }
  }

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    if (enabled) {
      addAppender(context, Level.INFO, System.err);
    } else {
      context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static void addAppender(LoggerContext context, Level level, PrintStream to) {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setPattern(enabled ? LINE_PATTERN : LINE_PATTERN + "%nopex");
    encoder.start();
    OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
    appender.setContext(context);
    appender.setEncoder(encoder);
    appender.setOutputStream(to);
    appender.start();
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(level);
    root.addAppender(appender);
  }
}
