package dev.troupe.launch.internal.flag;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.GraphConverter;
import dev.troupe.io.internal.GraphSaver;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.WriteOptionValues;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that control how a graph file is written. */
public final class SaveFlags {
  /**
   * An output that has been opened before the graph is built, so that an unwritable file is
   * reported early.
   */
  public record Target(
      CommandRun commandRun, String file, OutputStream out, WriteOptionValues options) {
    public void save(Graph graph) throws IOException {
      commandRun.beginPhase("writing");
      GraphSaver.write(CsrGraph.of(graph), options, out, file).forEach(commandRun::warn);
      summarize();
    }

    public void convert(String from, ReadOptionValues reading) throws IOException {
      Summaries.graph(
          commandRun,
          from,
          new GraphConverter(reading, options, out, file).convert(commandRun.open(from)));
      summarize();
    }

    private void summarize() {
      commandRun.addToSummary("written to " + CommandRun.nameOfOutput(file));
    }
  }

  @Option(
      names = "--to",
      paramLabel = "NAME",
      order = 61,
      description = "The format to write, if not that of the extension.")
  private @Nullable GraphFormat format;

  @Mixin private FormulaGuardFlags guardFlags = new FormulaGuardFlags();

  public Target open(CommandRun commandRun, String file) throws IOException {
    GraphFormat chosen =
        format != null
            ? format
            : file.equals("-") ? GraphFormat.EDGELIST : GraphSaver.formatOf(file);
    return new Target(
        commandRun,
        file,
        commandRun.create(file, true),
        WriteOptionValues.defaults().format(chosen).guard(guardFlags.guard()));
  }
}
