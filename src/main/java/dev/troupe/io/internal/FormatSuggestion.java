package dev.troupe.io.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.format.TableReader;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * After a file has failed to parse, tries other formats so that the error message can suggest one.
 */
final class FormatSuggestion {
  /** An error must be reported quickly, so larger files are not tried. */
  private static final long MOST_BYTES = 1 << 24;

  /**
   * The formats to try, strictest first. Adjacency lists and SIF are left out, since nearly any
   * text parses as those.
   */
  private static final List<GraphFormat> TRIED =
      List.of(
          GraphFormat.METIS,
          GraphFormat.LAD,
          GraphFormat.DIMACS,
          GraphFormat.MTX,
          GraphFormat.LABELLED,
          GraphFormat.GRAPH6,
          GraphFormat.GML,
          GraphFormat.EDGELIST);

  private FormatSuggestion() {}

  static Optional<GraphFormat> find(UnpackedInput input, GraphFormat refusedAs) throws IOException {
    Optional<GraphFormat> declared = FormatDetector.byHeader(input);
    if (declared.isPresent()) {
      return declared.filter(format -> format != refusedAs);
    }
    for (GraphFormat format : TRIED) {
      Optional<UnpackedInput> again =
          format == refusedAs ? Optional.empty() : input.reopen(MOST_BYTES);
      Optional<GraphFormat> parsed =
          again.isEmpty() ? Optional.empty() : parse(again.get(), format);
      if (parsed.isPresent()) {
        return parsed.filter(found -> found != refusedAs);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the format that was read, if the content parses without warnings and has at least two
   * edges.
   */
  private static Optional<GraphFormat> parse(UnpackedInput input, GraphFormat format)
      throws IOException {
    ReadOptionValues options = ReadOptionValues.defaults().weights(Weights.IGNORE);
    try (input) {
      LoadedGraph loaded =
          format == GraphFormat.EDGELIST
              ? parseTable(input.asText(), options)
              : new OpenGraphFile(input, options.format(format)).readWithoutSuggestion().finish();
      return Optional.of(loaded.format())
          .filter(unused -> loaded.warnings().isEmpty() && loaded.graph().edgeCount() > 1);
    } catch (BadInputException notThisFormat) {
      return Optional.empty();
    }
  }

  /**
   * Reads a table and lets its layout be detected. Setting the format in the options would force an
   * edge list.
   */
  private static LoadedGraph parseTable(UnpackedInput input, ReadOptionValues options)
      throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    TableReader table = new TableReader(new RowScanner(input), options, diagnostics);
    return new GraphLoader(
            changed -> {}, input.name(), table.format(), options, diagnostics, table.read())
        .finish();
  }
}
