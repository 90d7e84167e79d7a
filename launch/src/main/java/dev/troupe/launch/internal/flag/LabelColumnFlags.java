package dev.troupe.launch.internal.flag;

import dev.troupe.io.internal.ReadOptionValues;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that take labels for matching from a graph file's own columns. */
public final class LabelColumnFlags {
  @Option(
      names = "--label-column",
      paramLabel = "NAME",
      order = 10,
      description = "The attribute that holds the vertices' labels.")
  private @Nullable String vertexColumn;

  @Option(
      names = "--edge-label-column",
      paramLabel = "NAME",
      order = 11,
      description = "The column, or the attribute, of the edges' labels.")
  private @Nullable String edgeColumn;

  public ReadOptionValues applyTo(ReadOptionValues defaults) {
    ReadOptionValues options = vertexColumn == null ? defaults : defaults.labelColumn(vertexColumn);
    return edgeColumn == null ? options : options.edgeLabelColumn(edgeColumn);
  }
}
