package dev.troupe.io.internal;

import dev.troupe.graph.Merge;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.Weights;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The only implementation of {@link ReadOptions}. It adds the getters that the readers need. */
public final class ReadOptionValues implements ReadOptions {

  private @Nullable GraphFormat format;
  private @Nullable Boolean directed;
  private @Nullable Boolean header;
  private @Nullable String sourceColumn;
  private @Nullable String targetColumn;
  private @Nullable String weightColumn;
  private @Nullable String labelColumn;
  private @Nullable String edgeLabelColumn;
  private @Nullable Character delimiter;
  private @Nullable Boolean decimalComma;
  private Weights weights = Weights.KEEP;
  private Merge merge = Merge.MIN;
  private @Nullable String sheet;
  private @Nullable Charset encoding;
  private boolean hasExactNames;
  private double refusedLength = Double.POSITIVE_INFINITY;
  private @Nullable VertexTable vertexTable;
  private boolean keepsAttributes = true;
  private boolean bipartite;
  private boolean largestComponent;
  private ProgressListener progress = (done, total) -> {};

  private ReadOptionValues() {}

  public static ReadOptionValues of(ReadOptions options) {
    return (ReadOptionValues) options;
  }

  public static ReadOptionValues defaults() {
    return new ReadOptionValues();
  }

  /** The format that the user chose, or empty to detect it. */
  public Optional<GraphFormat> format() {
    return Optional.ofNullable(format);
  }

  @Override
  public ReadOptionValues format(GraphFormat value) {
    return with(copy -> copy.format = value);
  }

  /** Whether the user asked for a directed graph, or empty to follow the file. */
  public Optional<Boolean> directed() {
    return Optional.ofNullable(directed);
  }

  @Override
  public ReadOptionValues directed(boolean value) {
    return with(copy -> copy.directed = value);
  }

  /** Whether the user says that an edge list has a header, or empty to detect that. */
  public Optional<Boolean> header() {
    return Optional.ofNullable(header);
  }

  @Override
  public ReadOptionValues header(boolean value) {
    return with(copy -> copy.header = value);
  }

  /** The column of sources that the user chose, or empty to detect it. */
  public Optional<String> sourceColumn() {
    return Optional.ofNullable(sourceColumn);
  }

  @Override
  public ReadOptionValues sourceColumn(String value) {
    return with(copy -> copy.sourceColumn = value);
  }

  /** The column of targets that the user chose, or empty to detect it. */
  public Optional<String> targetColumn() {
    return Optional.ofNullable(targetColumn);
  }

  @Override
  public ReadOptionValues targetColumn(String value) {
    return with(copy -> copy.targetColumn = value);
  }

  /** The column or attribute of weights that the user chose, or empty to detect it. */
  public Optional<String> weightColumn() {
    return Optional.ofNullable(weightColumn);
  }

  @Override
  public ReadOptionValues weightColumn(String value) {
    return with(copy -> copy.weightColumn = value);
  }

  public Optional<String> labelColumn() {
    return Optional.ofNullable(labelColumn);
  }

  @Override
  public ReadOptionValues labelColumn(String value) {
    return with(copy -> copy.labelColumn = value);
  }

  public boolean keepsAttributes() {
    return keepsAttributes;
  }

  @Override
  public ReadOptionValues keepAttributes(boolean value) {
    return with(copy -> copy.keepsAttributes = value);
  }

  public Optional<VertexTable> vertexTable() {
    return Optional.ofNullable(vertexTable);
  }

  @Override
  public ReadOptionValues vertexTable(Path file) {
    return vertexTable(new VertexTableFile(file, file.toString()));
  }

  public ReadOptionValues vertexTable(VertexTable table) {
    return with(copy -> copy.vertexTable = table);
  }

  /**
   * The options for a pattern, to which neither the target's vertex table nor its choice of a
   * component applies. It takes those two from its own options.
   */
  public ReadOptionValues forPattern(ReadOptionValues own) {
    return with(copy -> copy.vertexTable = own.vertexTable).largestComponent(own.largestComponent);
  }

  /** A value that is equal for any two options which make the same graph of one input. */
  public List<@Nullable Object> effect() {
    return Arrays.asList(
        format,
        directed,
        header,
        sourceColumn,
        targetColumn,
        weightColumn,
        labelColumn,
        edgeLabelColumn,
        delimiter,
        decimalComma,
        weights(),
        weights == Weights.IGNORE ? null : merge,
        refusedLength,
        vertexTable,
        keepsAttributes,
        sheet,
        encoding,
        hasExactNames,
        bipartite,
        largestComponent);
  }

  public Optional<String> edgeLabelColumn() {
    return Optional.ofNullable(edgeLabelColumn);
  }

  @Override
  public ReadOptionValues edgeLabelColumn(String value) {
    return with(copy -> copy.edgeLabelColumn = value);
  }

  /** The field delimiter that the user chose, or empty to detect it. */
  public Optional<Character> delimiter() {
    return Optional.ofNullable(delimiter);
  }

  @Override
  public ReadOptionValues delimiter(char value) {
    return with(copy -> copy.delimiter = value);
  }

  /**
   * Whether the user says that a weight such as 1,234 has a decimal comma, or empty to detect that.
   */
  public Optional<Boolean> decimalComma() {
    return Optional.ofNullable(decimalComma);
  }

  @Override
  public ReadOptionValues decimalComma(boolean value) {
    return with(copy -> copy.decimalComma = value);
  }

  public boolean bipartite() {
    return bipartite;
  }

  @Override
  public ReadOptionValues bipartite(boolean value) {
    return with(copy -> copy.bipartite = value);
  }

  /** The encoding that the user chose, or empty to detect it. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  @Override
  public ReadOptionValues encoding(Charset value) {
    return with(copy -> copy.encoding = value);
  }

  /** Whether the file says that its names are meant as they stand, so that none is doubted. */
  public boolean hasExactNames() {
    return hasExactNames;
  }

  public ReadOptionValues withExactNames() {
    return with(copy -> copy.hasExactNames = true);
  }

  /** The workbook sheet that the user chose, or empty to detect it. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  @Override
  public ReadOptionValues sheet(String value) {
    return with(copy -> copy.sheet = value);
  }

  /**
   * Whether the user chose the edge-list format, or a source or target column, which only an edge
   * list has.
   */
  public boolean asksForEdgeList() {
    return format == GraphFormat.EDGELIST || sourceColumn != null || targetColumn != null;
  }

  /** What happens to the file's own weights. Edges that are counted do not use them. */
  public Weights weights() {
    return merge == Merge.COUNT ? Weights.IGNORE : weights;
  }

  @Override
  public ReadOptionValues weights(Weights value) {
    return with(copy -> copy.weights = value);
  }

  /**
   * The least length that is refused as too large. A second reading sets it, to find the line that
   * holds such a length.
   */
  public double refusedLength() {
    return refusedLength;
  }

  ReadOptionValues refusedLength(double value) {
    return with(copy -> copy.refusedLength = value);
  }

  /** Edges are not counted if the graph is to have no weights. */
  public Merge merge() {
    return merge == Merge.COUNT && weights == Weights.IGNORE ? Merge.MIN : merge;
  }

  @Override
  public ReadOptionValues merge(Merge value) {
    return with(copy -> copy.merge = value);
  }

  public boolean largestComponent() {
    return largestComponent;
  }

  @Override
  public ReadOptionValues largestComponent(boolean value) {
    return with(copy -> copy.largestComponent = value);
  }

  public ProgressListener progress() {
    return progress;
  }

  @Override
  public ReadOptionValues progress(ProgressListener value) {
    return with(copy -> copy.progress = value);
  }

  private ReadOptionValues with(Consumer<ReadOptionValues> change) {
    ReadOptionValues copy = new ReadOptionValues();
    copy.format = format;
    copy.directed = directed;
    copy.header = header;
    copy.sourceColumn = sourceColumn;
    copy.targetColumn = targetColumn;
    copy.weightColumn = weightColumn;
    copy.labelColumn = labelColumn;
    copy.edgeLabelColumn = edgeLabelColumn;
    copy.delimiter = delimiter;
    copy.decimalComma = decimalComma;
    copy.weights = weights;
    copy.refusedLength = refusedLength;
    copy.vertexTable = vertexTable;
    copy.keepsAttributes = keepsAttributes;
    copy.merge = merge;
    copy.sheet = sheet;
    copy.encoding = encoding;
    copy.hasExactNames = hasExactNames;
    copy.bipartite = bipartite;
    copy.largestComponent = largestComponent;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
