package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.GraphConverter;
import dev.troupe.io.internal.GraphSaver;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.WriteOptionValues;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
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

    public void convert(GraphInput from, ReadOptionValues defaults) throws IOException {
      ReadOptionValues reading = from.options(defaults);
      GraphConverter converter = new GraphConverter(reading, options, out, file);
      Summaries.graph(
          commandRun,
          from.file(),
          from.held().isPresent()
              ? converter.save(from.file(), from.parse(reading))
              : converter.convert(commandRun.open(from.file())));
      summarize();
    }

    private void summarize() {
      commandRun.addToSummary("written to " + CommandRun.nameOfOutput(file));
      if (options.format().equals(Optional.of(GraphFormat.JSON))
          && options.jsonEdgesKey().equals("links")) {
        commandRun.addToSummary(
            "  the edges are under \"links\", as D3 reads them; for NetworkX 3.6 or later, add --json-edges");
      }
    }
  }

  @Option(
      names = "--to",
      paramLabel = "NAME",
      order = 61,
      description = "The format to write, if not that of the extension.")
  private @Nullable GraphFormat format;

  @Option(
      names = "--json-edges",
      order = 62,
      description =
          "In JSON, list the edges under \"edges\" and not \"links\", as NetworkX 3.6 expects.")
  private boolean jsonEdges;

  @Mixin private FormulaGuardFlags guardFlags = new FormulaGuardFlags();

  public Target open(CommandRun commandRun, String file) throws IOException {
    GraphFormat chosen =
        format != null
            ? format
            : file.equals("-") ? GraphFormat.EDGELIST : GraphSaver.formatOf(file);
    require(!jsonEdges || chosen == GraphFormat.JSON, "--json-edges goes with a .json file");
    return new Target(
        commandRun,
        file,
        commandRun.create(file, true),
        WriteOptionValues.defaults().format(chosen).guard(guardFlags.guard()).jsonEdges(jsonEdges));
  }
}
