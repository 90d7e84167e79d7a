package dev.troupe.io.internal.format.document;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Encodes and decodes character references such as &amp;quot;. GraphML, GML and Pajek use them for
 * characters that would otherwise end a string.
 */
final class CharacterEntities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[a-zA-Z][a-zA-Z\\d]{1,7});");

  private CharacterEntities() {}

  /**
   * Escapes control characters and those in {@code special}. All others stay UTF-8, because igraph
   * does not decode numeric references.
   */
  static String escape(String text, String special) {
    return text.codePoints()
        .mapToObj(c -> c < ' ' || special.indexOf(c) >= 0 ? reference(c) : Character.toString(c))
        .collect(Collectors.joining());
  }

  static String unescape(String text) {
    return text.indexOf('&') < 0
        ? text
        : REFERENCE
            .matcher(text)
            .replaceAll(
                match -> Matcher.quoteReplacement(resolve(match.group(1)).orElse(match.group())));
  }

  private static String reference(int c) {
    return c == '"' ? "&quot;" : c == '&' ? "&amp;" : "&#" + c + ";";
  }

  private static Optional<String> resolve(String name) {
    if (name.charAt(0) != '#') {
      // GML uses HTML's entity names. An unknown entity is left as it is.
      return Optional.of(
          name.equals("apos") ? "'" : StringEscapeUtils.unescapeHtml4("&" + name + ";"));
    }
    int c =
        Character.isDigit(name.charAt(1))
            ? Integer.parseInt(name.substring(1))
            : Integer.parseInt(name.substring(2), 16);
    return Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE
        ? Optional.of(Character.toString(c))
        : Optional.empty();
  }
}
