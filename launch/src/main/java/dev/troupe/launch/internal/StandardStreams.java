package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams, and which of the two outputs go to a terminal. */
public record StandardStreams(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal) {
  /**
   * The streams of this process. Java cannot tell for each stream separately whether it is a
   * terminal, so the launcher script passes that in system properties.
   */
  static StandardStreams ofProcess() {
    return new StandardStreams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("troupe.terminal.out"),
        Boolean.getBoolean("troupe.terminal.err"));
  }
}
