package dev.troupe.io.internal.spelling;

import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.Headings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Warns of vertex names that are probably mistakes, such as NA for a missing value, 1.0 beside 1,
 * or an id that a spreadsheet has rounded.
 */
public final class NameDoubts {
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(-?\\d+)[.,]0+");
  private static final Pattern ROUNDED_BY_A_SPREADSHEET = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

  private static final int MANY_NUMBERS = 20;

  /** More names than this were not typed by hand, and some of them differ in case by chance. */
  private static final int MOST_TYPED_NAMES = 100_000;

  private NameDoubts() {}

  /** The warnings, without the file's name. A sheet's names may have lost their zeros. */
  public static List<String> of(VertexNames names, boolean isSheet) {
    if (!(names instanceof VertexNames.Text text) || (text.numeric() && !isSheet)) {
      return List.of();
    }
    List<String> doubts = new ArrayList<>();
    doubtOfSpellings(text, isSheet).ifPresent(doubts::add);
    // In a list of two-letter country codes, NA is Namibia and not a missing value.
    boolean countryCodes =
        text.vertexCount() > 10
            && text.bytes().length == 2 * text.vertexCount()
            && !Character.isDigit(text.bytes()[0]);
    CellKind.MISSING_VALUES.stream()
        .filter(word -> !countryCodes && text.find(word).isPresent())
        .findFirst()
        .ifPresent(
            word ->
                doubts.add(
                    MessageText.quote(word)
                        + " is read as a vertex, but may mean that one is missing; delete those rows, or rename the vertex"));
    IntStream.range(0, text.vertexCount())
        .filter(v -> mayBeAFraction(text, v))
        .mapToObj(v -> doubtOfNumber(text, text.name(v)))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(doubts::add);
    StrayPunctuation.doubt(text).ifPresent(doubts::add);
    EncodingDoubts.doubt(text).ifPresent(doubts::add);
    if (doubts.isEmpty() && text.vertexCount() >= MANY_NUMBERS && !text.numeric()) {
      List<String> words =
          IntStream.range(0, text.vertexCount())
              .mapToObj(text::name)
              .filter(name -> CellKind.of(name) != CellKind.INTEGER)
              .limit(3)
              .toList();
      if (!words.isEmpty()
          && words.size() < 3
          && words.stream().allMatch(word -> word.length() > 1)) {
        doubts.add(
            "all vertices are integers but "
                + MessageText.list(words.stream().map(MessageText::quote).toList(), 2)
                + "; if that is from a heading or a total, begin its row with #, and if not, number it too");
      }
    }
    return doubts;
  }

  /**
   * Returns a warning if the headings of the source and target columns are also vertices. Then
   * either the header is repeated, as in concatenated files, or it was really an edge.
   *
   * @param confirmed whether the user says that there is a header
   */
  public static Optional<String> ofHeadings(
      Layout.EdgeTable table, VertexNames names, boolean confirmed) {
    List<String> headings = table.header().headings();
    if (confirmed
        || table.source() == table.target()
        || headings.size() <= Math.max(table.source(), table.target())) {
      return Optional.empty();
    }
    String source = headings.get(table.source());
    String target = headings.get(table.target());
    List<String> found =
        Stream.of(source, target)
            .filter(name -> !CellKind.of(name).isNumber() && names.find(name).isPresent())
            .toList();
    int enough = Headings.pairing(source, target) == Headings.Pairing.STANDARD ? 2 : 1;
    return found.size() < enough
        ? Optional.empty()
        : Optional.of(
            MessageText.quote(found.get(0))
                + " is read both as a heading and as a vertex; delete any repeat of the header, or settle it with "
                + Setting.HEADER
                + " or "
                + Setting.NO_HEADER);
  }

  /**
   * Warns if a few names differ from others only in letter case, a final stop, or a sheet's leading
   * zeros. If many differ in case, they are codes in which it counts.
   */
  private static Optional<String> doubtOfSpellings(VertexNames names, boolean isSheet) {
    Map<String, String> spellings = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (int v = 0; v < names.vertexCount() && names.vertexCount() <= MOST_TYPED_NAMES; v++) {
      String name = names.name(v);
      String folded =
          (name.endsWith(".") ? name.substring(0, name.length() - 1) : name)
              .toLowerCase(Locale.ROOT);
      String other =
          spellings.putIfAbsent(isSheet ? folded.replaceFirst("^0+(?=\\d+$)", "") : folded, name);
      if (other != null && Math.max(name.length(), other.length()) > 1) {
        pairs.add(MessageText.quote(other) + " and " + MessageText.quote(name));
      }
    }
    return pairs.stream()
        .filter(pair -> isSheet || pairs.size() <= 3 + names.vertexCount() / 5)
        .findFirst()
        .map(
            pair ->
                pair
                    + " are read as two vertices"
                    + (pairs.size() > 1
                        ? ", as are " + MessageText.count(pairs.size() - 1L, "such pair") + " more"
                        : "")
                    + "; if they are one, write it in one way");
  }

  private static Optional<String> doubtOfNumber(VertexNames names, String name) {
    Matcher whole = WHOLE_WITH_POINT.matcher(name);
    if (whole.matches() && names.find(whole.group(1)).isPresent()) {
      return Optional.of(
          MessageText.quote(whole.group(1))
              + " and "
              + MessageText.quote(name)
              + " are read as two vertices; if they are one, save both columns as integers");
    }
    return ROUNDED_BY_A_SPREADSHEET.matcher(name).matches()
        ? Optional.of(
            MessageText.quote(name)
                + " looks like an id that a spreadsheet has rounded; save the ids as text")
        : Optional.empty();
  }

  /**
   * A quick test on the bytes, so that most names need not be matched against the regular
   * expressions.
   */
  private static boolean mayBeAFraction(VertexNames.Text names, int vertex) {
    byte[] bytes = names.bytes();
    int at = names.offsets()[vertex];
    int end = names.offsets()[vertex + 1];
    while (at < end && (Character.isDigit(bytes[at]) || bytes[at] == '-')) {
      at++;
    }
    return at < end && (bytes[at] == '.' || bytes[at] == ',');
  }
}
