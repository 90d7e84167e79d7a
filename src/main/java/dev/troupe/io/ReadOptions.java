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
    copy.weights = weights;
    copy.merge = merge;
    copy.largestComponent = largestComponent;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }
}
