package dev.troupe.launch.internal.held;

import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.GraphLoader;
import dev.troupe.io.internal.ParsedGraph;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.StatedDirection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A graph that stays loaded for many commands. Commands read one input in different forms: without
 * weights, with lengths, or with strengths that add up. Each form is built from the origin when it
 * is first needed, so it is exactly what the command would have read itself. The last form that was
 * used stays in memory, and the others stay for as long as the heap has room.
 */
public final class HeldGraph implements HeldInput {
  private record Form(LoadedGraph loaded, Diagnostics diagnostics) {}

  private final String name;
  private final GraphOrigin origin;
  private final UnaryOperator<ReadOptionValues> ownFlags;
  private final List<FileSnapshot> snapshots;
  private final Map<List<@Nullable Object>, SoftReference<Form>> forms = new HashMap<>();
  private final AtomicReference<@Nullable Form> lastUsed = new AtomicReference<>();
  private final Set<String> givenWarnings = ConcurrentHashMap.newKeySet();

  /**
   * Holds a graph, but does not parse it yet.
   *
   * @param ownFlags applies the flags with which it was loaded
   * @param snapshots the files that it is read from, which it releases in the end
   */
  public HeldGraph(
      String name,
      GraphOrigin origin,
      UnaryOperator<ReadOptionValues> ownFlags,
      List<FileSnapshot> snapshots) {
    this.name = name;
    this.origin = origin;
    this.ownFlags = ownFlags;
    this.snapshots = snapshots;
  }

  /** A command's default options, as the flags with which the graph was loaded change them. */
  public ReadOptionValues options(ReadOptionValues defaults) {
    return ownFlags.apply(defaults);
  }

  /** The graph's file, unless it came from a frame. */
  public Optional<FileSnapshot> snapshot() {
    return origin instanceof GraphOrigin.InFile file
        ? Optional.of(file.snapshot())
        : Optional.empty();
  }

  @Override
  public Optional<Path> file() {
    return snapshot().map(FileSnapshot::original);
  }

  @Override
  public void release() {
    snapshots.forEach(FileSnapshot::release);
  }

  /** The graph in the form that these options ask for. Each warning is given only once. */
  public ParsedGraph parse(ReadOptionValues options, ReadOptions.ProgressListener progress)
      throws IOException {
    Form form = form(options, progress);
    return new ParsedGraph() {
      @Override
      public GraphFormat format() {
        return form.loaded().format();
      }

      @Override
      public Diagnostics diagnostics() {
        return form.diagnostics();
      }

      @Override
      public LoadedGraph finish() {
        diagnostics().requireLabelColumns(name);
        return finish(Optional.empty());
      }

      @Override
      public LoadedGraph finish(Optional<StatedDirection> other) {
        boolean followsDirectedGraph =
            diagnostics().leavesDirectionOpen(options)
                && other.filter(StatedDirection::directed).isPresent();
        try {
          return withNewWarnings(
              followsDirectedGraph ? form(options.directed(true), progress) : form);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  /** A form with a vertex table of the command's own is not kept, as that table may change. */
  private synchronized Form form(ReadOptionValues asked, ReadOptions.ProgressListener progress)
      throws IOException {
    ReadOptionValues options = asked.keepAttributes(true);
    Form form = Optional.ofNullable(forms.get(options.effect())).map(Reference::get).orElse(null);
    lastUsed.set(form);
    if (form == null) {
      for (FileSnapshot snapshot : snapshots) {
        snapshot.requireUnchanged();
      }
      GraphLoader loader = origin.parse(options, progress);
      form = new Form(loader.finish(Optional.empty()), loader.diagnostics());
      if (options.vertexTable().equals(options(ReadOptionValues.defaults()).vertexTable())) {
        forms.put(options.effect(), new SoftReference<>(form));
        lastUsed.set(form);
      }
    }
    return form;
  }

  private LoadedGraph withNewWarnings(Form form) {
    LoadedGraph loaded = form.loaded();
    return new LoadedGraph(
        loaded.graph(),
        loaded.format(),
        loaded.direction(),
        loaded.mergedEdges(),
        loaded.notes(),
        form.diagnostics().warnings().stream().filter(givenWarnings::add).toList());
  }
}
