package dev.troupe.io.internal.format.edgelist;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a dictionary as Python prints it, such as {@code {'weight': 2, 'kind': 'road'}}. */
final class PythonDictionary {
  private static final Pattern NUMPY_NUMBER = Pattern.compile("(?:np|numpy)\\.\\w+\\((.*)\\)");

  private PythonDictionary() {}

  /** The outermost entries, with keys and values as text without their quotes. */
  static Map<String, String> entries(String text) {
    Map<String, String> entries = new LinkedHashMap<>();
    int depth = 0;
    char quote = 0;
    int start = 1;
    String key = null;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
        at += c == '\\' ? 1 : 0;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (depth == 1 && c == ':' && key == null) {
        key = plain(text.substring(start, at));
        start = at + 1;
      } else if (depth == 1 && (c == ',' || c == '}') && key != null) {
        entries.putIfAbsent(key, plain(text.substring(start, at)));
        key = null;
        start = at + 1;
      } else {
        depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return entries;
  }

  private static String plain(String literal) {
    String text = literal.strip();
    if (text.length() > 1 && (text.charAt(0) == '\'' || text.charAt(0) == '"')) {
      return text.substring(1, text.length() - 1);
    }
    Matcher numpy = NUMPY_NUMBER.matcher(text);
    return numpy.matches() ? numpy.group(1) : text;
  }
}
