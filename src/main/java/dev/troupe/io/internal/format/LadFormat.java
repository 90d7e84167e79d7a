package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.Assembler;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeBatches;
import dev.troupe.graph.internal.Limits;
import dev.troupe.graph.internal.Names;
import dev.troupe.graph.internal.Reshape;
import dev.troupe.internal.Words;
import dev.troupe.io.internal.Draft;
import dev.troupe.io.internal.Findings;
import dev.troupe.io.internal.Losses;
import dev.troupe.io.internal.Reading;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.Rows;
import dev.troupe.io.internal.text.TextInput;
import dev.troupe.io.internal.text.TextOutput;
import java.io.IOException;
import java.util.stream.IntStream;

/** LAD: the number of vertices, and for each, counted from 0, its degree and its neighbours. */
public final class LadFormat {
  private final EdgeBatches arcs = new EdgeBatches(false);
  private long declared = -1;
  private int vertex = -1;
  private long remaining;

  private LadFormat() {}

  public static Draft read(TextInput text, Reading options, Findings findings) throws IOException {
    WeightRule.requireNone(text, options, findings);
    LadFormat reader = new LadFormat();
    text.allowLongLines();
    text.forEachRow(
        Delimiter.BLANKS,
        row -> IntStream.range(0, row.count()).forEach(field -> reader.take(row, field)));
    if (reader.declared < 0 || reader.remaining > 0 || reader.vertex + 1 < reader.declared) {
      throw text.error(
          "the file ends after %s of the %s that it declares; is it cut short?"
              .formatted(
                  Words.number(reader.vertex + 1L), Words.vertices(Math.max(0, reader.declared))));
    }
    return (directed, merge) -> {
      // Most files list each edge from both ends, which is no repeat.
      Assembler.Assembly listed =
          Assembler.assemble(
              new Names.Consecutive(0, reader.vertex + 1), true, reader.arcs.batches(), merge);
      return new Assembler.Assembly(
          Reshape.redirect(listed.graph(), directed, merge).graph(), listed.merged());
    };
  }

  public static void write(CsrGraph graph, TextOutput out, Losses losses) throws IOException {
    losses.numbersFrom(0);
    losses.noWeights();
    losses.noWordOfDirection();
    out.natural(graph.vertexCount()).put('\n');
    for (int v = 0; v < graph.vertexCount(); v++) {
      int[] row =
          IntStream.concat(
                  graph.hasEdge(v, v) ? IntStream.of(v) : IntStream.empty(), graph.outNeighbours(v))
              .sorted()
              .toArray();
      out.natural(row.length);
      for (int w : row) {
        out.put(' ').natural(w);
      }
      out.put('\n');
    }
  }

  private void take(Rows row, int field) {
    long number = row.natural(field);
    if (number < 0 || number > Limits.VERTICES) {
      throw row.fault(
          "expected a count or a vertex up to "
              + Words.number(Limits.VERTICES)
              + ", but found "
              + Words.quote(row.text(field)));
    } else if (declared < 0) {
      declared = number;
    } else if (remaining > 0) {
      if (number >= declared) {
        throw row.fault(
            number + " is not a vertex; the file declares those from 0 to " + (declared - 1));
      }
      arcs.add(vertex, (int) number);
      remaining--;
    } else if (++vertex < declared) {
      remaining = number;
    } else {
      throw row.fault(
          "the file goes on after the " + Words.vertices(declared) + " that it declares");
    }
  }
}
