package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.io.GraphFormat;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.stream.Compression;
import dev.troupe.io.internal.text.FormulaGuardMark;
import dev.troupe.io.internal.workbook.WorkbookWriter;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.output.AttributeResultWriter;
import dev.troupe.launch.internal.output.CsvResultWriter;
import dev.troupe.launch.internal.output.JsonResultWriter;
import dev.troupe.launch.internal.output.ParquetResultWriter;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.launch.internal.output.TerminalResultWriter;
import dev.troupe.launch.internal.output.WorkbookResultWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the file and the format of a command's result table. */
public final class OutputFlags {
  /**
   * An output that has been opened before the computation, so that an unwritable file is reported
   * early.
   */
  @FunctionalInterface
  public interface Destination {
    ResultWriter newWriter(String... columns) throws IOException;
  }

  private static final Set<String> OTHER_DOCUMENTS =
      Set.of("xls", "xlsm", "ods", "html", "pdf", "dot", "gv");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 60,
      description =
          "Write the result to a file: CSV, or .json, .xlsx or .parquet (default: standard output).")
  private String file = "-";

  @Option(names = "--json", order = 61, description = "Write JSON, not CSV.")
  private boolean json;

  @Option(
      names = "--show",
      paramLabel = "ATTRIBUTE",
      split = ",",
      order = 62,
      description = "Add these attributes of the vertex to each row.")
  private List<String> shown = new ArrayList<>();

  @Mixin private FormulaGuardFlags guardFlags = new FormulaGuardFlags();

  public Destination open(CommandRun commandRun) throws IOException {
    Destination plain = openWithoutAttributes(commandRun);
    commandRun.shownAttributes().show(shown);
    return shown.isEmpty()
        ? plain
        : columns ->
            new AttributeResultWriter(
                plain.newWriter(
                    AttributeResultWriter.headings(List.of(columns), shown).toArray(String[]::new)),
                List.of(columns),
                shown);
  }

  private Destination openWithoutAttributes(CommandRun commandRun) throws IOException {
    SpreadsheetGuard guard = guardFlags.guard();
    String extension = Compression.innerExtension(file);
    checkExtension(commandRun, extension);
    OutputStream out = commandRun.createCompressed(file);
    boolean terminal = file.equals("-") && commandRun.streams().outIsTerminal();
    return columns -> {
      commandRun.beginPhase("writing");
      if (terminal) {
        commandRun.stopProgressBar();
      }
      Optional<ResultWriter> callers =
          file.equals("-") ? commandRun.caller().resultWriter(List.of(columns)) : Optional.empty();
      if (callers.isPresent()) {
        return callers.get();
      } else if (extension.equals("xlsx")) {
        WorkbookWriter workbook = new WorkbookWriter(out, file, "result", List.of(columns));
        commandRun.closeAtEnd(workbook);
        return new WorkbookResultWriter(workbook, commandRun::warn);
      } else if (extension.equals("parquet")) {
        ParquetResultWriter parquet = new ParquetResultWriter(out, file, List.of(columns));
        commandRun.closeAtEnd(parquet);
        return parquet;
      } else if (json || extension.equals("json")) {
        return new JsonResultWriter(out, List.of(columns));
      }
      return terminal
          ? new TerminalResultWriter(out, List.of(columns))
          : new CsvResultWriter(
              out, List.of(columns), guard, () -> commandRun.addToSummary(FormulaGuardMark.NOTICE));
    };
  }

  /** Whether the result is an aligned table for a person to read. */
  public boolean isForTerminal(CommandRun commandRun) {
    return file.equals("-") && !json && commandRun.streams().outIsTerminal();
  }

  /** The file, if its name asks for a graph with attributes in place of a table. */
  public Optional<String> attributedGraphFile() {
    boolean graph =
        GraphFormat.ofFileName(file)
            .filter(format -> format == GraphFormat.GRAPHML || format == GraphFormat.GEXF)
            .isPresent();
    require(!(graph && json), "--json does not go with a graph file; name a .json file");
    return graph ? Optional.of(file) : Optional.empty();
  }

  /** Rejects a file extension that names a format in which a result table cannot be written. */
  private void checkExtension(CommandRun commandRun, String extension) {
    boolean graph =
        GraphFormat.ofFileName(file).filter(format -> format != GraphFormat.EDGELIST).isPresent()
            && !extension.equals("json");
    require(
        !graph && !OTHER_DOCUMENTS.contains(extension),
        file
            + ": this result is a table, which is not written as ."
            + extension
            + "; name a .csv, .json, .xlsx or .parquet file");
    require(
        !(json && extension.matches("xlsx|parquet")),
        "--json does not go with a workbook or Parquet; name a .json file");
    if (!json && (extension.equals("tsv") || extension.equals("tab"))) {
      commandRun.warn(file + ": results are written with commas, not tabs; name a .csv file");
    }
  }
}
