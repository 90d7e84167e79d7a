package dev.troupe.io.internal;

import dev.troupe.graph.internal.names.VertexNumbering;
import dev.troupe.internal.MessageText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a reader finds out besides the edges: notes, warnings, and whether the file is
 * directed. Any of the reader's threads may add to it.
 */
public final class Diagnostics {
  private final Set<String> notes = new ConcurrentSkipListSet<>();
  private final Set<String> warnings = new ConcurrentSkipListSet<>();
  private volatile @Nullable StatedDirection statedDirection;
  private volatile String columns = "";
  private final LabelColumn vertexLabels;
  private final LabelColumn edgeLabels;

  public Diagnostics() {
    this(ReadOptionValues.defaults());
  }

  public Diagnostics(ReadOptionValues options) {
    vertexLabels = LabelColumn.ofVertices(options);
    edgeLabels = LabelColumn.ofEdges(options);
  }

  public LabelColumn vertexLabels() {
    return vertexLabels;
  }

  public LabelColumn edgeLabels() {
    return edgeLabels;
  }

  /**
   * Records that the file states whether it is directed. The reason shown to the user is "the file
   * says " followed by {@code words}.
   */
  public void recordStatedDirection(boolean directed, String words) {
    statedDirection = new StatedDirection(directed, "the file says " + words);
  }

  /** Records a direction that was inferred from the data, with the reason to show to the user. */
  public void recordInferredDirection(boolean directed, String reason) {
    statedDirection = new StatedDirection(directed, reason);
  }

  /** Records which columns of a table were used. That comes first among the notes. */
  public void noteColumns(String note) {
    columns = note;
  }

  public Optional<StatedDirection> statedDirection() {
    return Optional.ofNullable(statedDirection);
  }

  /**
   * The direction to use: that of the options, or else the one the file states, or else undirected.
   */
  public StatedDirection direction(ReadOptionValues options) {
    return options
        .directed()
        .map(directed -> new StatedDirection(directed, "as asked"))
        .or(this::statedDirection)
        .orElse(new StatedDirection(false, "the file does not say"));
  }

  public void note(String note) {
    notes.add(note);
  }

  public void noteIgnoredWeights() {
    note("weights ignored");
  }

  public void noteMerged(long edges) {
    if (edges > 0) {
      note(MessageText.count(edges, "repeated edge") + " merged");
    }
  }

  public void noteEncoding(VertexNumbering numbering) {
    if (numbering.legacyEncoding()) {
      note("not UTF-8, so read as Windows-1252");
    }
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> notes() {
    return Stream.concat(Stream.of(columns), notes.stream())
        .filter(note -> !note.isEmpty())
        .toList();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
