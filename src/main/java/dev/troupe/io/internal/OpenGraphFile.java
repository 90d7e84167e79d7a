package dev.troupe.io.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.binary.PagedFile;
import dev.troupe.io.internal.binary.TgraphReader;
import dev.troupe.io.internal.format.TableReader;
import dev.troupe.io.internal.format.adjacency.NeighbourListReader;
import dev.troupe.io.internal.format.document.GexfReader;
import dev.troupe.io.internal.format.document.GmlReader;
import dev.troupe.io.internal.format.document.GraphMlReader;
import dev.troupe.io.internal.format.document.JsonReader;
import dev.troupe.io.internal.format.document.PajekReader;
import dev.troupe.io.internal.format.edgelist.EdgeIndexReader;
import dev.troupe.io.internal.format.edgelist.EdgeListReader;
import dev.troupe.io.internal.format.numbered.DimacsReader;
import dev.troupe.io.internal.format.numbered.Graph6Reader;
import dev.troupe.io.internal.format.numbered.GraphRows;
import dev.troupe.io.internal.format.numbered.LabelledReader;
import dev.troupe.io.internal.format.numbered.LadFormat;
import dev.troupe.io.internal.format.numbered.MatrixMarketReader;
import dev.troupe.io.internal.format.numbered.MetisReader;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.RowScanner;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A graph file whose format is known, and whose edges are still to be read. */
final class OpenGraphFile implements Closeable {
  private final UnpackedInput raw;
  private final Diagnostics diagnostics;
  private final ReadOptionValues options;
  private final UnpackedInput input;
  private final GraphFormat formatFamily;

  /** Whether the text stands for a table in some other form. */
  private final boolean isConverted;

  private final RowScanner text;
  private final Optional<ParsedEdges> edgeIndex;
  private @Nullable TableReader table;

  /** Closing this closes the input. */
  OpenGraphFile(UnpackedInput raw, ReadOptionValues asked) throws IOException {
    this.raw = raw;
    diagnostics = new Diagnostics(asked);
    Optional<GraphFormat> named = asked.format().or(() -> GraphFormat.ofFileName(raw.innerName()));
    if (asked.sheet().isPresent() && !raw.isWorkbook()) {
      diagnostics.warn(
          raw.name() + ": this is no workbook, so " + Setting.SHEET + " does not apply to it");
    }
    isConverted = TableText.needsConversion(raw);
    boolean isBinary =
        !isConverted
            && (PagedFile.isPaged(raw.head()) || named.equals(Optional.of(GraphFormat.TGRAPH)));
    TableText content =
        isBinary
            ? new TableText(raw, asked.format(GraphFormat.TGRAPH))
            : TableText.ofGraph(raw, asked, diagnostics);
    input = content.text();
    options = content.options();
    formatFamily =
        options
            .format()
            .orElseGet(() -> isConverted ? GraphFormat.EDGELIST : FormatDetector.detect(input));
    text = new RowScanner(input);
    edgeIndex =
        formatFamily == GraphFormat.EDGELIST
            ? EdgeIndexReader.read(text, options, diagnostics)
            : Optional.empty();
  }

  /** The graphs of the file, if its format can hold several. */
  Optional<GraphRows> graphRows() {
    if (formatFamily != GraphFormat.LABELLED && formatFamily != GraphFormat.GRAPH6) {
      return Optional.empty();
    }
    requireNoColumns();
    return Optional.of(
        formatFamily == GraphFormat.LABELLED
            ? new LabelledReader(text, options, diagnostics)
            : new Graph6Reader(text, options, diagnostics));
  }

  String name() {
    return input.name();
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  /**
   * The reader of the rows, if the file is an edge list. It can deliver the edges in parts, so they
   * need not all fit in memory.
   */
  Optional<EdgeListReader> edgeList() throws IOException {
    return isTable() && edgeIndex.isEmpty()
        ? withFormatSuggestion(() -> table().edgeList())
        : Optional.empty();
  }

  /**
   * Reads the rest of the file. If that fails and another format would parse, the error names that
   * format.
   */
  GraphLoader read() throws IOException {
    return withFormatSuggestion(this::readWithoutSuggestion);
  }

  GraphLoader readWithoutSuggestion() throws IOException {
    requireNoColumns();
    return loaderOf(parse());
  }

  private void requireNoColumns() {
    if (!isTable()
        && (options.sourceColumn().isPresent()
            || options.targetColumn().isPresent()
            || options.bipartite())) {
      throw input.error(
          "this is " + formatFamily + ", which has no columns to pick or to name apart");
    }
  }

  /** Creates the loader for edges that have been read, for example through {@link #edgeList}. */
  GraphLoader loaderOf(ParsedEdges parsedEdges) throws IOException {
    raw.archiveNote().ifPresent(diagnostics::note);
    return new GraphLoader(
        this::readAgain,
        input.name(),
        isTable() && edgeIndex.isEmpty() ? table().format() : formatFamily,
        options,
        diagnostics,
        parsedEdges);
  }

  @Override
  public void close() throws IOException {
    try (raw) {
      input.close();
    }
  }

  private void readAgain(ReadOptionValues changed) throws IOException {
    Optional<UnpackedInput> again = raw.reopen(Long.MAX_VALUE);
    if (again.isPresent()) {
      GraphLoader.parse(again.get(), changed);
    }
  }

  private ParsedEdges parse() throws IOException {
    return switch (formatFamily) {
      case TGRAPH -> TgraphReader.read(input, options, diagnostics);
      case EDGELIST, MATRIX, ADJLIST -> edgeIndex.isPresent() ? edgeIndex.get() : table().read();
      case SIF -> NeighbourListReader.sif(text, options, diagnostics);
      case METIS -> MetisReader.read(text, options, diagnostics);
      case GRAPHML -> GraphMlReader.read(input, options, diagnostics);
      case GEXF -> GexfReader.read(input, options, diagnostics);
      case JSON -> JsonReader.read(input, options, diagnostics);
      case GML -> GmlReader.read(input, options, diagnostics);
      case PAJEK -> PajekReader.read(text, options, diagnostics);
      case LAD -> LadFormat.read(text, options, diagnostics);
      case GRAPH6, LABELLED -> graphRows().orElseThrow().readOnly();
      case MTX -> MatrixMarketReader.read(text, options, diagnostics);
      case DIMACS -> DimacsReader.read(text, options, diagnostics);
    };
  }

  private boolean isTable() {
    return formatFamily == GraphFormat.EDGELIST
        || formatFamily == GraphFormat.MATRIX
        || formatFamily == GraphFormat.ADJLIST;
  }

  private TableReader table() throws IOException {
    if (table == null) {
      table =
          new TableReader(
              text,
              formatFamily == GraphFormat.EDGELIST ? options : options.format(formatFamily),
              diagnostics);
    }
    return table;
  }

  @FunctionalInterface
  interface Step<T> {
    T run() throws IOException;
  }

  /**
   * Runs a step. If the input is rejected and would parse as another format, adds that to the error
   * message.
   */
  <T> T withFormatSuggestion(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (BadInputException e) {
      if (isConverted || formatFamily == GraphFormat.TGRAPH) {
        throw e;
      }
      throw FormatSuggestion.find(input, formatFamily)
          .map(
              format ->
                  new BadInputException(
                      e.getMessage() + "; the file would parse with " + Setting.FORMAT.with(format),
                      e))
          .orElse(e);
    }
  }
}
