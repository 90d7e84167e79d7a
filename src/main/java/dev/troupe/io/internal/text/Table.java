package dev.troupe.io.internal.text;

import dev.troupe.io.internal.Compression;
import dev.troupe.io.internal.Reading;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The layout of an edge list or a side file, recognised from its first rows.
 *
 * @param delimiter what separates the fields
 * @param header the headings, aligned with the fields of the rows; empty if there are none
 * @param sample the first rows below the header
 * @param titleRows how many rows stood above the header
 */
public record Table(
    Delimiter delimiter, List<String> header, List<List<String>> sample, int titleRows) {
  private static final int SAMPLE_ROWS = 200;
  private static final int MOST_TITLE_ROWS = 8;
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");

  /**
   * Recognises the layout, and takes the title and the header from the text.
   *
   * @param keys the columns that every row has
   * @param options the user's word on the header, the delimiter and the columns
   * @param isName whether a field is known to be a vertex, and so no heading
   */
  public static Table open(
      TextInput text, List<Column> keys, Reading options, Predicate<String> isName)
      throws IOException {
    Delimiter delimiter =
        options.delimiter().isPresent()
            ? Delimiter.of(options.delimiter().get())
            : chooseDelimiter(text, keys.size(), isName);
    List<List<String>> rows = text.sample(delimiter, SAMPLE_ROWS);
    Optional<Boolean> hasHeader = options.header();
    List<String> named =
        Stream.of(options.sourceColumn(), options.targetColumn(), options.weightColumn())
            .flatMap(Optional::stream)
            .filter(name -> !isNumber(name))
            .toList();
    int at =
        !hasHeader.orElse(true)
            ? -1
            : IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS + 1))
                .filter(i -> named.stream().anyMatch(name -> indexOf(rows.get(i), name) >= 0))
                .findFirst()
                .orElseGet(() -> findHeader(rows, keys, isName));
    if (at < 0 && hasHeader.orElse(false) && !rows.isEmpty()) {
      at = rows.get(0).size() < keys.size() && rows.size() > 1 ? 1 : 0;
    }
    if (at < 0) {
      return new Table(delimiter, List.of(), rows, 0);
    }
    int[] toTake = {at + 1};
    text.readPreamble(
        delimiter,
        row ->
            row.count() > 0 && --toTake[0] == 0
                ? TextInput.Verdict.TAKE_AND_STOP
                : TextInput.Verdict.TAKE);
    List<List<String>> data = rows.subList(at + 1, rows.size());
    return new Table(delimiter, alignRowNames(rows.get(at), data), data, at);
  }

  /** The field that has a heading, in any letter case, or -1. */
  public static int indexOf(List<String> row, String heading) {
    return IntStream.range(0, row.size())
        .filter(i -> row.get(i).equalsIgnoreCase(heading.strip()))
        .findFirst()
        .orElse(-1);
  }

  /** Gives each key whose field is still -1 the first that is free. */
  public int[] complete(int[] known, IntPredicate taken) {
    int[] fields = known.clone();
    int free =
        !header.isEmpty() && header.get(0).isEmpty() && header.size() > fields.length ? 1 : 0;
    IntSet named = new IntOpenHashSet(fields);
    for (int i = 0; i < fields.length; i++) {
      while (fields[i] < 0) {
        fields[i] = named.contains(free) || taken.test(free) ? -1 : free;
        free++;
      }
    }
    return fields;
  }

  private static Delimiter chooseDelimiter(TextInput text, int width, Predicate<String> isName)
      throws IOException {
    List<List<String>> lines = text.sample(Delimiter.NONE, SAMPLE_ROWS);
    if (width == 1 && lines.stream().limit(2).anyMatch(line -> isName.test(line.get(0)))) {
      return Delimiter.NONE;
    }
    List<List<String>> words = text.sample(Delimiter.BLANKS, SAMPLE_ROWS);
    Delimiter best = width == 1 ? Delimiter.NONE : Delimiter.BLANKS;
    boolean namedCsv = Compression.innerExtension(text.innerName()).matches("csv|tsv");
    long mostSplit = 0;
    for (Delimiter candidate :
        List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA, Delimiter.PIPE)) {
      List<List<String>> rows = text.sample(candidate, SAMPLE_ROWS);
      long split = rows.stream().filter(row -> row.size() > 1).count();
      boolean outdone =
          candidate == Delimiter.PIPE
              && (best.isCsv() || words.stream().allMatch(row -> row.size() > 1));
      // Commas may lie in the weights of a file whose fields are set apart by blanks.
      outdone |=
          candidate == Delimiter.COMMA
              && !words.isEmpty()
              && words.stream().allMatch(Table::hasCommasOnlyInNumbers);
      if (split > mostSplit
          && (namedCsv || 2 * split >= rows.size())
          && !outdone
          && (areIntegers(rows, 2) || !areIntegers(words, 2))) {
        best = candidate;
        mostSplit = split;
      }
    }
    return best;
  }

  /** The row that is the header, or -1. */
  private static int findHeader(
      List<List<String>> rows, List<Column> keys, Predicate<String> isName) {
    int width = keys.size();
    for (int at = 0; at < Math.min(rows.size(), MOST_TITLE_ROWS + 1); at++) {
      List<String> row = rows.get(at);
      List<List<String>> above = rows.subList(0, at);
      List<List<String>> below = rows.subList(at + 1, rows.size());
      if (row.size() < width || row.subList(0, width).stream().allMatch(isName)) {
        continue;
      }
      boolean familiar =
          keys.stream().allMatch(key -> key.in(row) >= 0) || Column.WEIGHT.in(row) >= width;
      boolean overIntegers =
          !below.isEmpty()
              && areIntegers(below, width)
              && row.subList(0, width).stream().noneMatch(Table::isNumber);
      if (familiar && above.stream().allMatch(title -> isTitle(title, row.size(), overIntegers))) {
        return at;
      }
      if (overIntegers && above.stream().allMatch(title -> title.size() < Math.max(2, width))) {
        return at;
      }
      if (at == 0 && row.size() > width && row.get(0).isEmpty()) {
        return at; // Above the index column that pandas and R write.
      }
    }
    return -1;
  }

  private static boolean hasCommasOnlyInNumbers(List<String> row) {
    return row.size() > 2
        && IntStream.range(0, row.size())
            .allMatch(
                i ->
                    !row.get(i).contains(",")
                        || (i >= 2 && isNumber(row.get(i).replace(',', '.'))));
  }

  private static boolean isTitle(List<String> row, int headerWidth, boolean overIntegers) {
    return !areIntegers(List.of(row), 2)
        && (overIntegers || row.size() != headerWidth || row.size() == 1);
  }

  /** R's write.table numbers the rows, and gives that column no heading. */
  private static List<String> alignRowNames(List<String> header, List<List<String>> data) {
    boolean numbered =
        !data.isEmpty()
            && IntStream.range(0, data.size())
                .allMatch(
                    i ->
                        data.get(i).size() == header.size() + 1
                            && data.get(i).get(0).equals(Integer.toString(i + 1)));
    return numbered ? Stream.concat(Stream.of(""), header.stream()).toList() : header;
  }

  private static boolean areIntegers(List<List<String>> rows, int width) {
    return rows.stream()
        .allMatch(
            row ->
                row.size() >= width
                    && row.subList(0, width).stream().allMatch(f -> INTEGER.matcher(f).matches()));
  }

  private static boolean isNumber(String field) {
    return !Double.isNaN(Numbers.parse(field));
  }
}
