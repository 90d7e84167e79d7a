package dev.troupe.io.internal.text;

import dev.troupe.graph.BadInputException;
import java.util.stream.Stream;

/** What separates the fields of a row. */
public enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  PIPE('|'),
  /** Any run of spaces and tabs. */
  BLANKS(' '),
  /** Blanks in DIMACS, where a line that begins with c is a comment. */
  DIMACS(' '),
  /** Blanks in Pajek, where a backslash within quotes escapes a quote or another backslash. */
  PAJEK(' '),
  /** There is no delimiter, so the whole line is one field. */
  NONE('\n');

  final byte mark;

  Delimiter(char mark) {
    this.mark = (byte) mark;
  }

  public static Delimiter of(char mark) {
    return Stream.of(TAB, SEMICOLON, COMMA, PIPE, BLANKS)
        .filter(delimiter -> delimiter.mark == mark)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the delimiter must be a comma, a semicolon, a bar, a tab or a space"));
  }

  /** Whether the text is a kind of CSV, where a quoted field may span lines. */
  public boolean isCsv() {
    return mark != ' ' && this != NONE;
  }

  public char mark() {
    return (char) mark;
  }
}
