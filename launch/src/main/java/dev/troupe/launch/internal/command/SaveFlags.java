package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.Converter;
import dev.troupe.io.internal.GraphSaver;
import dev.troupe.io.internal.Reading;
import dev.troupe.io.internal.Writing;
import dev.troupe.launch.internal.Session;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to write a graph. */
final class SaveFlags {
  /** An output that is known to be writable, before the graph exists. */
  record Target(Session session, String file, OutputStream out, Writing options) {
    void save(Graph graph) throws IOException {
      session.begin("writing");
      GraphSaver.write(CsrGraph.of(graph), options, out, file).forEach(session::warn);
      summarize();
    }

    void convert(String from, Reading reading) throws IOException {
      Summaries.graph(
          session, from, new Converter(reading, options, out, file).convert(session.open(from)));
      summarize();
    }

    private void summarize() {
      session.summarize("written to " + (file.equals("-") ? "standard output" : file));
    }
  }

  @Option(
      names = "--to",
      paramLabel = "NAME",
      order = 61,
      description = "The format to write, if not that of the extension.")
  private @Nullable GraphFormat format;

  @Mixin private GuardFlags guardFlags = new GuardFlags();

  Target open(Session session, String file) throws IOException {
    GraphFormat chosen =
        format != null
            ? format
            : file.equals("-") ? GraphFormat.EDGELIST : GraphSaver.formatOf(file);
    return new Target(
        session,
        file,
        session.create(file, true),
        Writing.defaults().format(chosen).guard(guardFlags.guard()));
  }
}
