package dev.troupe.io.internal.table.column;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Infers what a column holds from its heading. This class has the lists of known heading words.
 *
 * <p>Most headings are recognised by their form, not from a list. Two headings name the source and
 * target if they differ only in a word such as from and to, or in a marker such as 1 and 2.
 */
public final class Headings {
  /** How clearly two headings name the source and the target of an edge, weakest first. */
  public enum Pairing {
    NONE,
    /** The two headings differ in their endings, as caller and callee do. */
    SAME_STEM,
    /** The two headings differ in one word or mark, as from_station and to_station do. */
    PAIRED,
    /**
     * The two headings can hardly mean anything else, as with source and target or node1 and node2.
     */
    STANDARD;

    public boolean isAtLeast(Pairing other) {
      return compareTo(other) >= 0;
    }
  }

  /** How clearly a heading names a weight, weakest first. */
  public enum Weight {
    /** The heading names a number that measures nothing, such as an id or a year. */
    NOT_A_MEASURE,
    UNKNOWN,
    /** The heading contains a word such as length or score. */
    MEASURE,
    /** The whole heading is a word such as length or cost. */
    USUAL,
    /** The heading is the word weight. */
    EXACT
  }

  private static final List<String> SOURCES =
      List.of("source", "src", "from", "start", "tail", "ego", "origin", "orig", "sender");
  private static final List<String> TARGETS =
      List.of(
          "target",
          "tgt",
          "dst",
          "dest",
          "to",
          "end",
          "head",
          "alter",
          "destination",
          "receiver",
          "recipient");
  private static final List<List<String>> MARKER_PAIRS =
      Stream.of(
              "1 2",
              "0 1",
              "a b",
              "u v",
              "i j",
              "x y",
              "f t",
              "s t",
              "s d",
              "o d",
              "left right",
              "home away",
              "first second",
              "parent child")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();
  private static final Pattern VERTEX_NOUN = Pattern.compile("(node|vertex|name)?(id)?");
  private static final Pattern NUMBERED_VERTEX =
      Pattern.compile("(node|vertex|id|v|n|name|person|user|protein|gene)(id)?[12ab]");
  private static final Pattern VERTEX =
      Pattern.compile("(vertex|node)(id|name)?|vertices|nodes|id|name");

  /** The two columns of a line list that say who infected whom. */
  private static final Pattern INFECTOR =
      Pattern.compile(
          "(id)?(infectedby|infector|sourcecase|indexcase|contactof|exposedby)(id|case)?");

  private static final Pattern CASE =
      Pattern.compile("(id)?(case|patient|person|infectee)(id|no|number|case)?|id|name");
  private static final Pattern COMMUNITY =
      Pattern.compile(
          "(community|cluster|group|class|partition|modularityclass|membership|module)(id)?");
  private static final Pattern LABEL = Pattern.compile("label|colou?r|type");
  private static final Set<String> USUAL_WEIGHTS =
      Set.of("weights", "length", "distance", "dist", "cost", "strength", "value");
  private static final Set<String> MEASURES =
      Set.of("weight", "score", "count", "duration", "minutes", "km", "miles", "rating", "amount");
  private static final Set<String> IDENTIFIERS =
      Set.of("id", "osmid", "key", "index", "code", "unnamed");
  private static final Set<String> WHEN_AND_WHERE =
      Set.of("date", "year", "timestamp", "lat", "lon", "lng", "latitude", "longitude");
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{L})(?=\\d)|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern NOT_SIGNIFICANT = Pattern.compile("\\([^()]*\\)$|[^\\p{L}\\p{N}]");
  private static final int LONGEST_HEADING = 100;

  private Headings() {}

  /** How clearly the first heading names a source and the second its target. */
  public static Pairing pairing(String source, String target) {
    String a = normalize(source);
    String b = normalize(target);
    if (a.isEmpty() || b.isEmpty()) {
      return Pairing.NONE;
    }
    // Columns headed just start and end hold times as often as vertices.
    if (isVertexWith(SOURCES, a) && isVertexWith(TARGETS, b) && !a.equals("start")) {
      return Pairing.STANDARD;
    }
    if (MARKER_PAIRS.stream()
        .anyMatch(
            mark ->
                differIn(a, mark.subList(0, 1), b, mark.subList(1, 2))
                    && isMarkIn(source, mark.get(0)))) {
      return NUMBERED_VERTEX.matcher(a).matches() ? Pairing.STANDARD : Pairing.PAIRED;
    }
    if (differIn(a, SOURCES, b, TARGETS)
        || b.equals(a + "1")
        || b.equals(a + "2")
        || (INFECTOR.matcher(a).matches() && CASE.matcher(b).matches())) {
      return Pairing.PAIRED;
    }
    return haveSameStem(a, b) && isIdentifier(source) == isIdentifier(target)
        ? Pairing.SAME_STEM
        : Pairing.NONE;
  }

  /** Whether the heading says that its column holds sources, whatever the others are called. */
  public static boolean isSource(String heading) {
    return isVertexWith(SOURCES, normalize(heading));
  }

  public static boolean isTarget(String heading) {
    return isVertexWith(TARGETS, normalize(heading));
  }

  /**
   * Whether the heading leaves the direction open. A head is the target of an arc but the source of
   * a triple, and the edges of a tree may run to or from the child.
   */
  public static boolean leavesDirectionOpen(String heading) {
    return words(heading).anyMatch(word -> word.equals("head") || word.equals("child"));
  }

  public static boolean isVertex(String heading) {
    return VERTEX.matcher(normalize(heading)).matches();
  }

  public static boolean isCommunity(String heading) {
    return COMMUNITY.matcher(normalize(heading)).matches();
  }

  public static boolean isLabel(String heading) {
    return LABEL.matcher(normalize(heading)).matches();
  }

  /** Whether the heading is that of Gephi's column that says "Directed" or "Undirected". */
  static boolean isType(String heading) {
    return normalize(heading).equals("type");
  }

  /** Whether the heading is that of a column that says yes or no to direction. */
  static boolean isDirected(String heading) {
    return normalize(heading).equals("directed") || normalize(heading).equals("isdirected");
  }

  public static boolean isIdentifier(String heading) {
    return words(heading).anyMatch(IDENTIFIERS::contains);
  }

  /** Whether the heading names a quantity, a time or a coordinate, and so no vertices. */
  public static boolean isQuantity(String heading) {
    return weight(heading).compareTo(Weight.MEASURE) >= 0
        || words(heading).anyMatch(word -> WHEN_AND_WHERE.contains(word) || word.equals("time"));
  }

  public static Weight weight(String heading) {
    String squashed = normalize(heading);
    if (squashed.equals("weight")) {
      return Weight.EXACT;
    } else if (USUAL_WEIGHTS.contains(squashed)) {
      return Weight.USUAL;
    } else if (isIdentifier(heading) || words(heading).anyMatch(WHEN_AND_WHERE::contains)) {
      return Weight.NOT_A_MEASURE;
    }
    return words(heading).anyMatch(word -> MEASURES.contains(word) || USUAL_WEIGHTS.contains(word))
        ? Weight.MEASURE
        : Weight.UNKNOWN;
  }

  /** Whether the headings merely count the columns, as V1, V2 and V3 do. */
  public static boolean arePlaceholders(List<String> headings) {
    if (headings.size() < 2 || !normalize(headings.get(0)).matches("\\p{L}*[01]")) {
      return false;
    }
    String first = normalize(headings.get(0));
    String stem = first.substring(0, first.length() - 1);
    int start = first.endsWith("0") ? 0 : 1;
    return IntStream.range(0, headings.size())
        .allMatch(i -> normalize(headings.get(i)).equals(stem + (start + i)));
  }

  /**
   * Normalises a heading to its letters and digits in lower case, without a unit in brackets at the
   * end: "Road length (km)" becomes "roadlength".
   */
  public static String normalize(String heading) {
    return heading.length() > LONGEST_HEADING
        ? ""
        : NOT_SIGNIFICANT.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static Stream<String> words(String heading) {
    return WORD_BREAK.splitAsStream(heading).map(word -> word.toLowerCase(Locale.ROOT));
  }

  /**
   * Whether a heading has a marker such as 1 or A. A letter must be a word of its own, or follow a
   * word such as node, so that Max and May are not taken for an x/y pair.
   */
  private static boolean isMarkIn(String heading, String mark) {
    return Character.isDigit(mark.charAt(0))
        || words(heading).anyMatch(mark::equals)
        || NUMBERED_VERTEX.matcher(normalize(heading)).matches();
  }

  private static boolean isVertexWith(List<String> words, String heading) {
    return words.stream()
        .anyMatch(
            word ->
                heading.startsWith(word)
                    && VERTEX_NOUN.matcher(heading.substring(word.length())).matches());
  }

  /** Whether replacing one of {@code wordsOfA} with one of {@code wordsOfB} turns a into b. */
  private static boolean differIn(
      String a, List<String> wordsOfA, String b, List<String> wordsOfB) {
    for (String word : wordsOfA) {
      for (int at = a.indexOf(word); at >= 0; at = a.indexOf(word, at + 1)) {
        for (String other : wordsOfB) {
          if (b.startsWith(other, at)
              && b.equals(a.substring(0, at) + other + a.substring(at + word.length()))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the two begin alike, and then differ in at most three letters before a common end. */
  private static boolean haveSameStem(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int prefix = 0;
    while (prefix < shorter && a.charAt(prefix) == b.charAt(prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shorter
        && a.charAt(a.length() - 1 - suffix) == b.charAt(b.length() - 1 - suffix)) {
      suffix++;
    }
    int differing = Math.max(a.length(), b.length()) - prefix - suffix;
    return prefix >= 3 && differing <= 3 && (differing == 0 || prefix + suffix < shorter);
  }
}
