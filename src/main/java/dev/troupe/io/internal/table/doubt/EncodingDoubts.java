package dev.troupe.io.internal.table.doubt;

import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.TextEncodings;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for a name that is written in two ways which look alike, or that was decoded wrongly. */
final class EncodingDoubts {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** Only this many names beyond ASCII are examined, which bounds the time. */
  private static final int MOST_NAMES = 10_000;

  private EncodingDoubts() {}

  /** The warning, without the file's name. */
  static Optional<String> doubt(VertexNames.Text names) {
    return IntStream.range(0, names.vertexCount())
        .filter(v -> isBeyondAscii(names, v))
        .limit(MOST_NAMES)
        .mapToObj(v -> doubt(names, names.name(v)))
        .flatMap(Optional::stream)
        .findFirst();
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
