package dev.troupe.io.internal;

import dev.troupe.graph.internal.Assembler;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Words;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.internal.binary.PagedFile;
import dev.troupe.io.internal.binary.TgraphReader;
import dev.troupe.io.internal.format.DimacsReader;
import dev.troupe.io.internal.format.EdgeListReader;
import dev.troupe.io.internal.format.GmlReader;
import dev.troupe.io.internal.format.Graph6Format;
import dev.troupe.io.internal.format.GraphMlReader;
import dev.troupe.io.internal.format.LabelledFormat;
import dev.troupe.io.internal.format.LadFormat;
import dev.troupe.io.internal.format.MatrixMarketReader;
import dev.troupe.io.internal.format.MetisReader;
import dev.troupe.io.internal.format.PajekReader;
import dev.troupe.io.internal.text.TextInput;
import java.io.IOException;
import java.util.Optional;

/** Reads any format in two steps, between which a caller may learn what the file says of itself. */
public final class GraphLoader {
  private final GraphFormat format;
  private final Reading options;
  private final Findings findings;
  private final Draft draft;

  GraphLoader(GraphFormat format, Reading options, Findings findings, Draft draft) {
    this.format = format;
    this.options = options;
    this.findings = findings;
    this.draft = draft;
  }

  /** Reads the input to its end, and closes it. */
  public static GraphLoader parse(Input input, Reading options) throws IOException {
    try (input) {
      GraphFormat format = formatOf(input, options);
      if (format != GraphFormat.EDGELIST
          && (options.sourceColumn().isPresent() || options.targetColumn().isPresent())) {
        throw input.error("this is " + format + ", which has no columns to pick");
      }
      Findings findings = new Findings();
      Draft draft =
          switch (format) {
            case TGRAPH -> TgraphReader.read(input, options, findings);
            case EDGELIST -> EdgeListReader.read(new TextInput(input), options, findings);
            case METIS -> MetisReader.read(new TextInput(input), options, findings);
            case GRAPHML -> GraphMlReader.read(input, options, findings);
            case GML -> GmlReader.read(input, options, findings);
            case PAJEK -> PajekReader.read(new TextInput(input), options, findings);
            case LAD -> LadFormat.read(new TextInput(input), options, findings);
            case GRAPH6 -> Graph6Format.read(new TextInput(input), options, findings);
            case LABELLED -> LabelledFormat.read(new TextInput(input), options, findings);
            case MTX -> MatrixMarketReader.read(new TextInput(input), options, findings);
            case DIMACS -> DimacsReader.read(new TextInput(input), options, findings);
          };
      return new GraphLoader(format, options, findings, draft);
    }
  }

  /** The format; if that is one of text, the input is left decoded. */
  public static GraphFormat formatOf(Input input, Reading options) throws IOException {
    Optional<GraphFormat> named =
        options.format().or(() -> GraphFormat.ofFileName(input.innerName()));
    if (PagedFile.isPaged(input.head()) || named.equals(Optional.of(GraphFormat.TGRAPH))) {
      return GraphFormat.TGRAPH;
    }
    input.asText();
    return options.format().orElseGet(() -> FormatDetector.detect(input));
  }

  /** Builds the graph, directed as the options say, or else the file, or else not. */
  public LoadedGraph finish() {
    return finish(Optional.empty());
  }

  /** What the file says of its direction. */
  public Optional<Direction> stated() {
    return findings.stated();
  }

  /** Like {@link #finish()}, but a file that says nothing follows another. */
  public LoadedGraph finish(Optional<Direction> other) {
    boolean silent = options.directed().isEmpty() && stated().isEmpty();
    Direction direction = other.filter(unused -> silent).orElse(findings.direction(options));
    Assembler.Assembly assembly = draft.assemble(direction.directed(), options.merge());
    findings.noteMerged(assembly.merged());
    CsrGraph graph = assembly.graph();
    if (options.largestComponent()) {
      int before = graph.vertexCount();
      graph = graph.largestComponent();
      findings.note(
          Words.vertices(before - graph.vertexCount()) + " outside the largest component left out");
    }
    return new LoadedGraph(
        graph,
        format,
        direction.reason(),
        assembly.merged(),
        findings.notes(),
        findings.warnings());
  }
}
