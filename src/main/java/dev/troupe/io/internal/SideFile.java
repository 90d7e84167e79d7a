package dev.troupe.io.internal;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.names.SpellingSuggestions;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.io.internal.text.FormulaGuardMark;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads a file that accompanies a graph and lists vertices, pairs of vertices, labels or
 * communities. It is parsed as a table, like an edge list.
 */
public final class SideFile extends VertexList {
  private final UnpackedInput input;
  private final Optional<Charset> encoding;

  private final SideFileLayout.Request request;
  private final Consumer<String> warnings;

  /** Prepares to read a file once. Reading closes the input. */
  public SideFile(
      UnpackedInput input,
      Optional<Charset> encoding,
      Vertices graph,
      SideFileLayout.Request request,
      Consumer<String> warnings) {
    super(graph, input.name());
    this.encoding = encoding;
    this.input = input;
    this.request = request;
    this.warnings = warnings;
  }

  @Override
  public void forEachRow(Consumer<Row> reader) throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    try (input;
        TableText content =
            TableText.ofList(input, encoding, name -> graph.find(name).isPresent(), diagnostics)) {
      diagnostics.warnings().forEach(warnings);
      RowScanner text = new RowScanner(content.text());
      SideFileLayout layout =
          SideFileLayout.detect(
              text, content.options(), request, name -> find(graph, name).isPresent());
      layout.doubts().warnings().forEach(doubt -> warnings.accept(text.name() + ": " + doubt));
      text.skipRows(layout.delimiter(), layout.header().rowsAboveData());
      int[] fields = layout.columns().stream().mapToInt(Integer::intValue).toArray();
      String hint =
          layout.header().headings().isEmpty()
              ? " (if this row is a header, name its columns with " + request.flag() + ")"
              : "";
      boolean[] first = {true};
      text.forEachRow(
          layout.delimiter(),
          rows -> {
            reader.accept(new Fields(rows, fields, graph, first[0] ? hint : ""));
            first[0] = false;
          });
    }
  }

  /**
   * The vertex that a file's text names, whichever way it writes an accent, and with or without a
   * formula guard.
   */
  static OptionalInt find(Vertices graph, String name) {
    OptionalInt exact = graph.find(name);
    if (exact.isPresent()) {
      return exact;
    }
    // Unicode can store an accent with its letter (NFC) or separately (NFD). Systems differ, so try
    // both.
    String bare = FormulaGuardMark.isMarked(name) ? name.substring(1) : name;
    return Stream.of(
            bare,
            Normalizer.normalize(bare, Normalizer.Form.NFC),
            Normalizer.normalize(bare, Normalizer.Form.NFD))
        .flatMapToInt(form -> graph.find(form).stream())
        .findFirst();
  }

  /** The row at a cursor. {@code hint} is appended to the error message for an unknown vertex. */
  private record Fields(RowCursor rows, int[] fields, Vertices graph, String hint) implements Row {
    @Override
    public int vertex(int column) {
      String name = field(column);
      return find(graph, name)
          .orElseThrow(() -> error(SpellingSuggestions.unknownVertex(graph, name) + hint));
    }

    @Override
    public String text(int column) {
      String text = field(column);
      return FormulaGuardMark.isMarked(text) ? text.substring(1) : text;
    }

    @Override
    public RuntimeException error(String message) {
      return rows.error(message);
    }

    private String field(int column) {
      if (!rows.has(fields[column])) {
        throw error(
            "column "
                + (fields[column] + 1)
                + " is missing from "
                + MessageText.quote(rows.line()));
      }
      return rows.text(fields[column]);
    }
  }
}
