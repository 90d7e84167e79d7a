package dev.troupe.io.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.names.VertexNumbering;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.spelling.EncodingDoubts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a reader finds out besides the edges: notes, warnings, and whether the file is
 * directed. Any of the reader's threads may add to it.
 */
public final class Diagnostics {
  private static final String IGNORED_WEIGHTS = "weights ignored";

  private final Set<String> notes = new ConcurrentSkipListSet<>();
  private final Set<String> warnings = new ConcurrentSkipListSet<>();
  private volatile @Nullable StatedDirection statedDirection;
  private volatile String reasonForDefault = "the file does not say";
  private volatile String columns = "";
  private volatile Optional<String> encodingDoubt = Optional.empty();
  private volatile List<String> unusedEdgeAttributes = List.of();
  private final LongAdder closedEdges = new LongAdder();
  private volatile boolean closingWasExpected;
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

  /** Refuses a file that lacks a column which was named for labels. */
  public void requireLabelColumns(String file) {
    Optional<String> absence = vertexLabels.absence().or(edgeLabels::absence);
    if (absence.isPresent()) {
      throw new BadInputException(file + ": " + absence.get());
    }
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

  /** Records that the input is of a kind that cannot say whether it is directed. */
  public void recordNoDirection() {
    reasonForDefault = "by default";
  }

  /** Records which columns of a table were used. That comes first among the notes. */
  public void noteColumns(String note) {
    columns = note;
  }

  /** Records what else the file says about its edges, which a conversion loses. */
  public void noteUnusedEdgeAttributes(List<String> names) {
    unusedEdgeAttributes = names;
  }

  /** Warns of those attributes, if there are any. */
  void warnOfLostEdgeAttributes(String file) {
    if (!unusedEdgeAttributes.isEmpty()) {
      warn(
          "%s: of an edge, only the ends, weight and label are written, so %s left out"
              .formatted(
                  file,
                  MessageText.list(
                          unusedEdgeAttributes.stream().map(MessageText::quote).toList(), 8)
                      + (unusedEdgeAttributes.size() == 1 ? " is" : " are")));
    }
  }

  public Optional<StatedDirection> statedDirection() {
    return Optional.ofNullable(statedDirection);
  }

  /**
   * Whether neither the options nor the file give a direction, so that it may follow another
   * graph's.
   */
  public boolean leavesDirectionOpen(ReadOptionValues options) {
    return options.directed().isEmpty() && statedDirection == null;
  }

  /** Notes that some rows of a table of edges have named only one vertex. */
  public void noteLoneEnds(long rows) {
    note(MessageText.count(rows, "row") + " with only one end read as a vertex without an edge");
  }

  /**
   * The direction to use: that of the options, or else the one the file states, or else undirected.
   */
  public StatedDirection direction(ReadOptionValues options) {
    return options
        .directed()
        .map(directed -> new StatedDirection(directed, "as asked"))
        .or(this::statedDirection)
        .orElse(new StatedDirection(false, reasonForDefault));
  }

  public void note(String note) {
    notes.add(note);
  }

  public void noteIgnoredWeights() {
    note(IGNORED_WEIGHTS);
  }

  void noteCountedEdges() {
    notes.remove(IGNORED_WEIGHTS);
    note("each edge weighs the number of times that it is listed");
  }

  /**
   * Counts an edge that weighs infinity. That closes it, which deserves a warning unless the
   * weights are known to be lengths.
   */
  public void countClosedEdge(boolean isLength) {
    closedEdges.increment();
    closingWasExpected = isLength;
  }

  /**
   * Takes the number of listed edges that the graph lacks, notes why it does, and returns how many
   * of them were merged.
   */
  public long noteDropped(String file, long edges) {
    long closed = Math.min(edges, closedEdges.sum());
    if (closed > 0 && closingWasExpected) {
      note(MessageText.count(closed, "edge") + " of length inf closed");
    } else if (closed > 0) {
      warn(
          file
              + ": "
              + MessageText.count(closed, "edge")
              + " of weight inf left out as closed; to keep them, give them a finite weight, or use "
              + Setting.NO_WEIGHTS);
    }
    if (edges > closed) {
      note(MessageText.count(edges - closed, "repeated edge") + " merged");
    }
    return edges - closed;
  }

  public void noteEncoding(VertexNumbering numbering) {
    if (numbering.legacyEncoding()) {
      note("not UTF-8, so read as Windows-1252");
      encodingDoubt = EncodingDoubts.ofWindows1252(numbering.names());
    }
  }

  /** Warns if the names that were read as Windows-1252 do not look like it. */
  void warnOfEncoding(String file) {
    encodingDoubt.ifPresent(doubt -> warn(file + ": " + doubt));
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
