package dev.troupe.io.internal.format.numbered;

import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads a text format in which one file can hold several graphs, a few graphs at a time. */
public abstract class GraphRows {
  /**
   * One graph of the file.
   *
   * @param name what the file calls it, or else its number from 1
   * @param line where it begins
   */
  public record Entry(String name, long line, ParsedEdges edges) {}

  private static final int GRAPHS_PER_READ = 1024;

  final RowScanner text;
  private final Delimiter delimiter;
  private final Deque<Entry> ready = new ArrayDeque<>();
  private long graphs;
  private boolean ended;

  GraphRows(
      RowScanner text, Delimiter delimiter, ReadOptionValues options, Diagnostics diagnostics) {
    WeightRule.requireNone(text, options, diagnostics);
    this.text = text;
    this.delimiter = delimiter;
  }

  /** Calls {@link #emit} when a graph is complete. */
  abstract void readRow(RowCursor row);

  /** Called at the end of the text. */
  abstract void endText();

  /** {@code name} is empty if the file gives none. */
  final void emit(String name, long line, ParsedEdges edges) {
    graphs++;
    ready.add(new Entry(name.isEmpty() ? Long.toString(graphs) : name, line, edges));
  }

  final boolean hasEmitted() {
    return graphs > 0;
  }

  public final boolean hasNext() throws IOException {
    if (ready.isEmpty() && !ended) {
      text.readPreamble(
          delimiter,
          row -> {
            if (row.count() > 0) {
              readRow(row);
            }
            return ready.size() < GRAPHS_PER_READ
                ? RowScanner.LineAction.TAKE
                : RowScanner.LineAction.TAKE_AND_STOP;
          });
      if (ready.size() < GRAPHS_PER_READ) {
        ended = true;
        endText();
      }
    }
    return !ready.isEmpty();
  }

  public final Entry next() throws IOException {
    if (!hasNext()) {
      throw text.error("the file holds no graph");
    }
    return ready.remove();
  }

  /** Reads a file that must hold exactly one graph. */
  public final ParsedEdges readOnly() throws IOException {
    Entry only = next();
    if (hasNext()) {
      throw text.error(
          next().line(),
          "a second graph begins here; only the target of match may hold several, so give each a file of its own");
    }
    return only.edges();
  }
}
