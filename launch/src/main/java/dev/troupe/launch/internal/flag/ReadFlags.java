package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Merge;
import dev.troupe.internal.MessageText;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.frame.Frame;
import dev.troupe.launch.internal.frame.FrameVertexTable;
import dev.troupe.launch.internal.input.GraphInput;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that control how a graph file is read. */
public final class ReadFlags {
  private enum Delimiter {
    COMMA(','),
    SEMICOLON(';'),
    BAR('|'),
    TAB('\t'),
    SPACE(' ');

    final char character;

    Delimiter(char character) {
      this.character = character;
    }
  }

  private enum DecimalMark {
    COMMA,
    POINT
  }

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 20,
      description =
          "One of ${COMPLETION-CANDIDATES}. By default the header or the extension tells.")
  private @Nullable GraphFormat format;

  @Option(
      names = "--directed",
      order = 21,
      description = "Edges have a direction, whatever the file says.")
  private boolean directed;

  @Option(
      names = "--undirected",
      order = 22,
      description = "Edges have no direction, whatever the file says.")
  private boolean undirected;

  @Option(
      names = "--header",
      order = 23,
      description = "An edge list's first row names its columns.")
  private boolean header;

  @Option(names = "--no-header", order = 24, description = "An edge list's first row is an edge.")
  private boolean noHeader;

  @Option(
      names = "--merge",
      paramLabel = "min|max|sum|count",
      order = 30,
      description =
          "Which weight a repeated edge gets; count weighs it by its rows (default: min, or sum where weights are strengths).")
  private @Nullable Merge merge;

  @Option(
      names = "--largest-component",
      order = 31,
      description = "Keep only the largest weak component.")
  private boolean largestComponent;

  @Option(
      names = "--source-column",
      paramLabel = "NAME",
      order = 25,
      description = "The column of the sources, by heading or by number from 1.")
  private @Nullable String sourceColumn;

  @Option(
      names = "--target-column",
      paramLabel = "NAME",
      order = 26,
      description = "The column of the targets.")
  private @Nullable String targetColumn;

  @Option(
      names = "--weight-column",
      paramLabel = "NAME",
      order = 27,
      description = "The column, or the attribute, of the weights.")
  private @Nullable String weightColumn;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      order = 28,
      description = "One of comma, semicolon, bar, tab and space. By default the rows tell.")
  private @Nullable Delimiter delimiter;

  @Option(
      names = "--decimal-mark",
      paramLabel = "comma|point",
      order = 29,
      description = "The decimal mark of a weight such as 1,234.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--bipartite",
      order = 28,
      description =
          "The two columns name different kinds of vertex; those of the second get an R in front.")
  private boolean bipartite;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 22,
      description =
          "The sheet of a workbook, by name or by number from 1 (default: the one most like a graph).")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 29,
      description =
          "The encoding of the text, such as GBK or windows-1251 (default: UTF-8 or UTF-16, or else Windows-1252).")
  private @Nullable String encoding;

  @Option(
      names = "--vertex-table",
      paramLabel = "FILE",
      order = 32,
      description = "A table with a row for each vertex, whose columns become attributes.")
  private @Nullable String vertexTable;

  public GraphInput input(CommandRun commandRun, String file) {
    return new GraphInput(commandRun, file, this);
  }

  public boolean anyGiven() {
    return directed
        || undirected
        || header
        || noHeader
        || largestComponent
        || bipartite
        || Stream.<@Nullable Object>of(
                format,
                merge,
                sourceColumn,
                targetColumn,
                weightColumn,
                delimiter,
                decimalMark,
                vertexTable,
                encoding,
                sheet)
            .anyMatch(Objects::nonNull);
  }

  /** The name of the vertex table, if one is given. */
  public Optional<String> vertexTable() {
    return Optional.ofNullable(vertexTable);
  }

  /**
   * The command's options as the flags change them. Attributes are read only if the command needs
   * them.
   */
  public ReadOptionValues applyTo(ReadOptionValues defaults, CommandRun commandRun) {
    ReadOptionValues options =
        applyWithoutVertexTable(defaults).keepAttributes(commandRun.shownAttributes().areNeeded());
    options.encoding().ifPresent(commandRun::setEncodingOfSideFiles);
    if (vertexTable == null) {
      return options;
    }
    commandRun.declareInput(vertexTable);
    Optional<Frame> table = commandRun.heldFrame(vertexTable);
    return table.isPresent()
        ? options.vertexTable(new FrameVertexTable(table.get()))
        : options.vertexTable(Path.of(vertexTable));
  }

  /** Applies the flags that do not depend on any one run of a command. */
  public ReadOptionValues applyWithoutVertexTable(ReadOptionValues defaults) {
    require(!(directed && undirected), "--directed and --undirected exclude each other");
    require(!(header && noHeader), "--header and --no-header exclude each other");
    ReadOptionValues options = largestComponent ? defaults.largestComponent(true) : defaults;
    options = bipartite ? options.bipartite(true) : options;
    options = encoding == null ? options : options.encoding(charset(encoding));
    options = sheet == null ? options : options.sheet(sheet);
    options = format == null ? options : options.format(format);
    options = sourceColumn == null ? options : options.sourceColumn(sourceColumn);
    options = targetColumn == null ? options : options.targetColumn(targetColumn);
    options = weightColumn == null ? options : options.weightColumn(weightColumn);
    options = delimiter == null ? options : options.delimiter(delimiter.character);
    options =
        decimalMark == null ? options : options.decimalComma(decimalMark == DecimalMark.COMMA);
    options = merge == null ? options : options.merge(merge);
    options = directed || undirected ? options.directed(directed) : options;
    return header || noHeader ? options.header(header) : options;
  }

  private static Charset charset(String name) {
    try {
      // Python's names, such as latin-1 and mac_roman, differ from Java's only in their
      // punctuation.
      String bare = name.replaceFirst("(?i)[-_]sig$", "");
      return Charset.forName(Charset.isSupported(bare) ? bare : bare.replaceAll("[-_]", ""));
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(
          "--encoding "
              + MessageText.quote(name)
              + " is not known; use a name such as GBK, Shift_JIS or windows-1251",
          unknown);
    }
  }
}
