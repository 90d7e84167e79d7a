package dev.troupe.io.internal.format.document;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.GraphLimits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.IntPredicate;

/** Splits GML into tokens: words, quoted strings and brackets. */
final class GmlTokens {
  enum Kind {
    ATOM,
    OPEN,
    CLOSE,
    END
  }

  private final Reader in;
  private final NodeLinkDocument document;
  private final StringBuilder text = new StringBuilder();
  private int ahead = ' ';
  private long lines = 1;
  private long line;
  private boolean isQuoted;

  GmlTokens(Reader in, NodeLinkDocument document) {
    this.in = new BufferedReader(in);
    this.document = document;
  }

  Kind next() throws IOException {
    for (boolean comment = false;
        ahead >= 0 && (comment || ahead <= ' ' || ahead == '#' || ahead == '\u00A0');
        readChar()) {
      comment = ahead == '#' || (comment && ahead != '\n' && ahead != '\r');
    }
    line = lines;
    text.setLength(0);
    isQuoted = ahead == '"';
    if (ahead < 0) {
      return Kind.END;
    } else if (ahead == '[' || ahead == ']') {
      return readChar() == '[' ? Kind.OPEN : Kind.CLOSE;
    } else if (ahead == '"') {
      readChar();
      collect(c -> c != '"');
      if (readChar() < 0) {
        throw error("a quote opens here and is never closed");
      }
    } else {
      collect(c -> c > ' ' && c != '[' && c != ']' && c != '"');
    }
    return Kind.ATOM;
  }

  String text() {
    return CharacterEntities.unescape(text.toString());
  }

  /** The type of the value that has just been read. */
  VertexAttribute.Type type() {
    return isQuoted
        ? VertexAttribute.Type.TEXT
        : text.chars().allMatch(c -> Character.isDigit(c) || c == '-' || c == '+')
            ? VertexAttribute.Type.INTEGER
            : VertexAttribute.Type.DECIMAL;
  }

  long line() {
    return line;
  }

  BadInputException error(String message) {
    return document.error(line, message);
  }

  private void collect(IntPredicate belongs) throws IOException {
    while (ahead >= 0 && belongs.test(ahead)) {
      if (text.append((char) readChar()).length() > 16 * GraphLimits.NAME_BYTES) {
        throw error("this value is longer than 1 MB; is a quote left open?");
      }
    }
  }

  private int readChar() throws IOException {
    int taken = ahead;
    ahead = in.read();
    lines += taken == '\n' || (taken == '\r' && ahead != '\n') ? 1 : 0;
    return taken;
  }
}
