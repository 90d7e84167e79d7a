package dev.troupe.launch.internal.command;

import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.text.Marks;
import dev.troupe.launch.internal.Session;
import dev.troupe.launch.internal.output.CsvSheet;
import dev.troupe.launch.internal.output.JsonSheet;
import dev.troupe.launch.internal.output.Sheet;
import dev.troupe.launch.internal.output.TerminalSheet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a result's rows go, and in what form. */
final class OutputFlags {
  /** An output that is known to be writable, before the work that it waits for. */
  @FunctionalInterface
  interface Destination {
    Sheet sheet(String... columns) throws IOException;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 60,
      description = "Write the result to a file.")
  private String file = "-";

  @Option(names = "--json", order = 61, description = "Write JSON, not CSV.")
  private boolean json;

  @Mixin private GuardFlags guardFlags = new GuardFlags();

  Destination open(Session session) throws IOException {
    SpreadsheetGuard guard = guardFlags.guard();
    OutputStream out = session.create(file);
    boolean terminal = file.equals("-") && session.streams().outIsTerminal();
    return columns -> {
      session.begin("writing");
      if (terminal) {
        session.yieldTerminal();
      }
      if (json) {
        return new JsonSheet(out, List.of(columns));
      }
      return terminal
          ? new TerminalSheet(out, List.of(columns))
          : new CsvSheet(out, List.of(columns), guard, () -> session.summarize(Marks.NOTICE));
    };
  }
}
