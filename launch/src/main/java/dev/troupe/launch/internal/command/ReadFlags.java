package dev.troupe.launch.internal.command;

import static dev.troupe.internal.Checks.require;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Merge;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Account;
import dev.troupe.io.internal.GraphLoader;
import dev.troupe.io.internal.Input;
import dev.troupe.io.internal.binary.DiskGraph;
import dev.troupe.io.internal.binary.PagedFile;
import dev.troupe.launch.internal.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a graph. */
final class ReadFlags {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 20,
      description =
          "One of ${COMPLETION-CANDIDATES}. By default the header or the extension tells.")
  private @Nullable GraphFormat format;

  @Option(
      names = "--directed",
      order = 21,
      description = "Edges have a direction, whatever the file says.")
  private boolean directed;

  @Option(
      names = "--undirected",
      order = 22,
      description = "Edges have no direction, whatever the file says.")
  private boolean undirected;

  @Option(
      names = "--header",
      order = 23,
      description = "An edge list's first row names its columns.")
  private boolean header;

  @Option(names = "--no-header", order = 24, description = "An edge list's first row is an edge.")
  private boolean noHeader;

  @Option(
      names = "--merge",
      paramLabel = "min|max|sum",
      order = 30,
      description = "Which weight a repeated edge gets.")
  private @Nullable Merge merge;

  @Option(
      names = "--largest-component",
      order = 31,
      description = "Keep only the largest weak component.")
  private boolean largestComponent;

  /** Loads a graph without its weights. */
  Graph load(Session session, String file) throws IOException {
    return load(session, file, ReadOptions.defaults().weights(Weights.IGNORE));
  }

  /** Loads a graph with the command's own defaults, over which the flags rule. */
  Graph load(Session session, String file, ReadOptions defaults) throws IOException {
    return loadWithAccount(session, file, defaults).graph();
  }

  LoadedGraph loadWithAccount(Session session, String file, ReadOptions defaults)
      throws IOException {
    ReadOptions options = applyTo(defaults);
    long began = System.nanoTime();
    LoadedGraph loaded = GraphLoader.parse(session.open(file), options).finish();
    session.stats().addLoad(Duration.ofNanos(System.nanoTime() - began));
    account(session, file, Account.of(loaded));
    return loaded;
  }

  /** Leaves a {@code .tgraph}'s edges on disk, unless a flag asks to change the graph. */
  GraphSource open(Session session, String file) throws IOException {
    ReadOptions options = applyTo(ReadOptions.defaults());
    if (file.equals("-") || largestComponent || !Files.isRegularFile(Path.of(file))) {
      return load(session, file);
    }
    long began = System.nanoTime();
    try (Input input = session.open(file)) {
      if (PagedFile.isPaged(input.head())) {
        DiskGraph graph = DiskGraph.open(input);
        if (options.directed().orElse(graph.isDirected()) == graph.isDirected()) {
          session.stats().addLoad(Duration.ofNanos(System.nanoTime() - began));
          session.closeAtEnd(graph);
          account(
              session,
              file,
              Account.of(
                  graph,
                  "the file says so",
                  graph.hasWeights() ? List.of("weights ignored") : List.of()));
          return graph;
        }
        graph.close();
      }
    }
    return load(session, file);
  }

  ReadOptions applyTo(ReadOptions defaults) {
    require(!(directed && undirected), "--directed and --undirected exclude each other");
    require(!(header && noHeader), "--header and --no-header exclude each other");
    ReadOptions options = defaults.largestComponent(largestComponent);
    options = format == null ? options : options.format(format);
    options = merge == null ? options : options.merge(merge);
    options = directed || undirected ? options.directed(directed) : options;
    return header || noHeader ? options.header(header) : options;
  }

  /** Puts what was read into the summary and the statistics. */
  static void account(Session session, String file, Account account) {
    session.stats().put("vertices", account.vertices());
    session.stats().put("edges", account.edges());
    session.summarize((file.equals("-") ? "<stdin>" : file) + ": " + account.headline());
    account.notes().forEach(session::summarize);
    account.warnings().forEach(warning -> session.insist("warning: " + warning));
  }
}
