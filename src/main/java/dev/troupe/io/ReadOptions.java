package dev.troupe.io;

import dev.troupe.graph.Merge;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read a graph. Immutable: each setter returns a changed copy. */
public final class ReadOptions {
  /** Hears how far reading has come, on any thread. */
  @FunctionalInterface
  public interface ProgressListener {
    /** {@code total} is 0 if the size is unknown. */
    void bytesRead(long done, long total);
  }

  private @Nullable GraphFormat format;
  private @Nullable Boolean directed;
  private @Nullable Boolean header;
  private @Nullable String sourceColumn;
  private @Nullable String targetColumn;
  private @Nullable String weightColumn;
  private @Nullable Character delimiter;
  private @Nullable Boolean decimalComma;
  private Weights weights = Weights.KEEP;
  private Merge merge = Merge.MIN;
  private boolean largestComponent;
  private ProgressListener progress = (done, total) -> {};

  private ReadOptions() {}

  /** Lets the file speak for itself, keeps its weights, and of repeated edges the lightest. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** The format, if it is not to be recognised. */
  public Optional<GraphFormat> format() {
    return Optional.ofNullable(format);
  }

  /** Reads this format, whatever the file looks like. */
  public ReadOptions format(GraphFormat value) {
    return with(copy -> copy.format = value);
  }

  /** The direction, if it is not left to the file. */
  public Optional<Boolean> directed() {
    return Optional.ofNullable(directed);
  }

  /** Overrides what the file says of its direction. */
  public ReadOptions directed(boolean value) {
    return with(copy -> copy.directed = value);
  }

  /** Whether an edge list has a header, if that is not to be recognised. */
  public Optional<Boolean> header() {
    return Optional.ofNullable(header);
  }

  /** Says whether an edge list's first row names its columns. */
  public ReadOptions header(boolean value) {
    return with(copy -> copy.header = value);
  }

  /** The column of an edge list's sources, if it is not to be recognised. */
  public Optional<String> sourceColumn() {
    return Optional.ofNullable(sourceColumn);
  }

  /** Picks the column of the sources, by its heading or by its number from 1. */
  public ReadOptions sourceColumn(String value) {
    return with(copy -> copy.sourceColumn = value);
  }

  /** The column of an edge list's targets, if it is not to be recognised. */
  public Optional<String> targetColumn() {
    return Optional.ofNullable(targetColumn);
  }

  /** Picks the column of the targets, by its heading or by its number from 1. */
  public ReadOptions targetColumn(String value) {
    return with(copy -> copy.targetColumn = value);
  }

  /** The column or attribute of the weights, if it is not to be recognised. */
  public Optional<String> weightColumn() {
    return Optional.ofNullable(weightColumn);
  }

  /** Picks the column of the weights likewise, or their attribute in GraphML and GML. */
  public ReadOptions weightColumn(String value) {
    return with(copy -> copy.weightColumn = value);
  }

  /** What separates an edge list's fields, if that is not to be recognised. */
  public Optional<Character> delimiter() {
    return Optional.ofNullable(delimiter);
  }

  /** Says what separates the fields: a comma, semicolon, bar, tab, or a space for any blanks. */
  public ReadOptions delimiter(char value) {
    return with(copy -> copy.delimiter = value);
  }

  /** Whether a weight such as 1,234 has a decimal comma, if that is not to be recognised. */
  public Optional<Boolean> decimalComma() {
    return Optional.ofNullable(decimalComma);
  }

  /** Says whether the decimal mark is a comma or a point, where a weight leaves that in doubt. */
  public ReadOptions decimalComma(boolean value) {
    return with(copy -> copy.decimalComma = value);
  }

  /** What happens to weights. */
  public Weights weights() {
    return weights;
  }

  /** Says what happens to weights. */
  public ReadOptions weights(Weights value) {
    return with(copy -> copy.weights = value);
  }

  /** Which weight a repeated edge gets. */
  public Merge merge() {
    return merge;
  }

  /** Says which weight a repeated edge gets. */
  public ReadOptions merge(Merge value) {
    return with(copy -> copy.merge = value);
  }

  /** Whether only the largest weak component is kept. */
  public boolean largestComponent() {
    return largestComponent;
  }

  /** Says whether to keep only the largest weak component. */
  public ReadOptions largestComponent(boolean value) {
    return with(copy -> copy.largestComponent = value);
  }

  /** Who hears of progress. */
  public ProgressListener progress() {
    return progress;
  }

  /** Reports progress to a listener. */
  public ReadOptions progress(ProgressListener value) {
    return with(copy -> copy.progress = value);
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.directed = directed;
    copy.header = header;
    copy.sourceColumn = sourceColumn;
    copy.targetColumn = targetColumn;
    copy.weightColumn = weightColumn;
    copy.delimiter = delimiter;
    copy.decimalComma = decimalComma;
    copy.weights = weights;
    copy.merge = merge;
    copy.largestComponent = largestComponent;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
