package dev.troupe.io.internal.spelling;

import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.internal.TextEncodings;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a name that is written in two ways which look alike, or that was decoded wrongly. */
public final class EncodingDoubts {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** Only this many names beyond ASCII are examined, which bounds the time. */
  private static final int MOST_NAMES = 10_000;

  /**
   * What western European words seldom hold, but other encodings give when they are read as
   * Windows-1252: a run of letters beyond ASCII, a sign within a word, or a capital after a small
   * letter.
   */
  private static final Pattern UNLIKE_WINDOWS_1252 =
      Pattern.compile(
          "\\P{ASCII}{3}|^\\P{ASCII}{2}$|\\p{L}[\\P{ASCII}&&[^\\p{L}\\p{Pd}\\p{Zs}\u2019\u00B4\u00B7]]\\p{L}|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]");

  private EncodingDoubts() {}

  /** Warns if at least a quarter of the names beyond ASCII do not look like Windows-1252. */
  public static Optional<String> ofWindows1252(VertexNames names) {
    List<String> accented =
        names instanceof VertexNames.Text text ? beyondAscii(text).toList() : List.of();
    List<String> odd = accented.stream().filter(UNLIKE_WINDOWS_1252.asPredicate()).toList();
    return odd.stream()
        .filter(unused -> 4 * odd.size() >= accented.size())
        .findFirst()
        .map(
            name ->
                "it is not UTF-8, and "
                    + MessageText.quote(name)
                    + " does not look like Windows-1252; name the encoding, as in "
                    + Setting.ENCODING.with("GBK"));
  }

  /** The warning, without the file's name. */
  static Optional<String> doubt(VertexNames.Text names) {
    return beyondAscii(names).flatMap(name -> doubt(names, name).stream()).findFirst();
  }

  private static Stream<String> beyondAscii(VertexNames.Text names) {
    return IntStream.range(0, names.vertexCount())
        .filter(v -> isBeyondAscii(names, v))
        .limit(MOST_NAMES)
        .mapToObj(names::name);
  }

  private static Optional<String> doubt(VertexNames names, String name) {
    String normal = Normalizer.normalize(name, Normalizer.Form.NFKC);
    if (!normal.equals(name) && names.find(normal).isPresent()) {
      return Optional.of(
          MessageText.quote(normal)
              + " is written in two ways that look alike, and is read as two vertices; write it in one way");
    }
    byte[] bytes = name.getBytes(WINDOWS_1252);
    return name.contains("\u00C3") && TextEncodings.isUtf8(bytes, 0, bytes.length)
        ? Optional.of(
            MessageText.quote(name)
                + " looks like UTF-8 that is read as Windows-1252; save all of the file in one encoding")
        : Optional.empty();
  }

  private static boolean isBeyondAscii(VertexNames.Text names, int vertex) {
    int bits = 0;
    for (int at = names.offsets()[vertex]; at < names.offsets()[vertex + 1]; at++) {
      bits |= names.bytes()[at];
    }
    return bits < 0;
  }
}
