package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeBatches;
import dev.troupe.graph.internal.Names;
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
import java.util.List;

/** McKay's graph6: the upper triangle of one undirected graph's matrix, six bits to a letter. */
public final class Graph6Format {
  public static final String HEADER = ">>graph6<<";

  private static final char FIRST = '?';
  private static final char LAST = '~';

  /** Its line would reach a gigabyte. */
  private static final int MOST_VERTICES = 100_000;

  private final EdgeBatches edges = new EdgeBatches(false);
  private int vertices = -1;

  private Graph6Format() {}

  public static Draft read(TextInput text, Reading options, Findings findings) throws IOException {
    WeightRule.requireNone(text, options, findings);
    Graph6Format reader = new Graph6Format();
    text.allowLongLines();
    text.forEachRow(Delimiter.NONE, reader::take);
    if (reader.vertices < 0) {
      throw text.error("the file holds no graph");
    }
    findings.states(false, "so by being graph6");
    return Draft.of(new Names.Consecutive(0, reader.vertices), List.of(), reader.edges.batches());
  }

  public static void write(CsrGraph graph, TextOutput out, Losses losses) throws IOException {
    int n = graph.vertexCount();
    if (n > MOST_VERTICES) {
      throw losses.refusal("graph of over " + Words.vertices(MOST_VERTICES), "write .tgraph");
    }
    losses.noDirection();
    losses.numbersFrom(0);
    losses.noWeights();
    losses.noSelfLoops();
    if (n >= LAST - FIRST) {
      out.put(LAST).put((char) (FIRST + (n >> 12))).put((char) (FIRST + ((n >> 6) & 63)));
    }
    out.put((char) (FIRST + (n & 63)));
    int bits = 1;
    for (int w = 1; w < n; w++) {
      for (int v = 0, arc = graph.out().offsets()[w]; v < w; v++) {
        int present = arc < graph.out().offsets()[w + 1] && graph.out().targets()[arc] == v ? 1 : 0;
        arc += present;
        bits = 2 * bits + present;
        if (bits >= 64) {
          out.put((char) (FIRST + bits - 64));
          bits = 1;
        }
      }
    }
    if (bits > 1) {
      out.put((char) (FIRST + ((bits << (Integer.numberOfLeadingZeros(bits) - 25)) & 63)));
    }
    out.put('\n');
  }

  private void take(Rows row) {
    String line =
        row.text(0).startsWith(HEADER) ? row.text(0).substring(HEADER.length()) : row.text(0);
    if (line.isEmpty()) {
      return;
    } else if (vertices >= 0) {
      throw row.fault("a second graph begins here; give each a file of its own");
    } else if (line.chars().anyMatch(c -> c < FIRST || c > LAST)) {
      throw row.fault("this is not graph6; sparse6 and digraph6 are not read");
    }
    int start = line.charAt(0) < LAST ? 1 : Math.min(4, line.length());
    int n =
        line.substring(start == 1 ? 0 : 1, start)
            .chars()
            .reduce(0, (sum, c) -> 64 * sum + c - FIRST);
    long letters = ((long) n * (n - 1) / 2 + 5) / 6;
    if (line.length() - start != letters || (line.charAt(0) == LAST && start < 4)) {
      throw row.fault(
          "%s take %s, but the line has %s"
              .formatted(
                  Words.vertices(n),
                  Words.count(letters, "letter"),
                  Words.number((long) line.length() - start)));
    }
    long bit = 0;
    for (int w = 1; w < n; w++) {
      for (int v = 0; v < w; v++, bit++) {
        if ((((line.charAt(start + (int) (bit / 6)) - FIRST) >> (5 - bit % 6)) & 1) != 0) {
          edges.add(v, w);
        }
      }
    }
    vertices = n;
  }
}
