package dev.troupe.io.internal.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;

/**
 * What the format of a cell says about its number. Only the format's part for positive numbers
 * counts.
 */
sealed interface NumberFormatCode {
  NumberFormatCode GENERAL = new Plain();

  /** A quantity, whose format changes only how it looks. */
  record Plain() implements NumberFormatCode {}

  /** A date or a time of day, which is stored in days since the workbook's epoch. */
  record Date() implements NumberFormatCode {
    /** The date in ISO form. Spreadsheets count 1900 as a leap year, so their day 61 is 1 March. */
    String text(double days, boolean from1904) {
      LocalDate epoch =
          from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
      LocalDateTime time = epoch.atStartOfDay().plusSeconds(Math.round(days * 86_400));
      return days < 1
          ? time.toLocalTime().toString()
          : days == Math.rint(days) ? time.toLocalDate().toString() : time.toString();
    }
  }

  /** A length of time, which is stored in days and read in the first unit that is shown. */
  record Elapsed(String unit, int perDay) implements NumberFormatCode {
    double value(double days) {
      return Math.rint(days * 86_400_000) / (86_400_000.0 / perDay);
    }
  }

  /** An id whose zeros only its format keeps, as in {@code 000} or {@code 00-000}. */
  record Padded(String places) implements NumberFormatCode {
    /** Fills the places from the right. Further digits stand before the first. */
    String text(String digits) {
      StringBuilder text = new StringBuilder(places);
      int left = digits.length();
      for (int at = places.length() - 1; at >= 0 && left > 0; at--) {
        if (places.charAt(at) == '0') {
          text.setCharAt(at, digits.charAt(--left));
        }
      }
      return digits.substring(0, left) + text;
    }
  }

  static NumberFormatCode of(String code) {
    // This takes out the colours, conditions and locales, and the signs that only make room.
    String shown =
        code.replaceAll("(?i)(\"[^\"]*\"|\\\\.)|\\[(?!(h+|m+|s+)])[^]]*]|[_*].|;.*", "$1");
    if (shown.matches("0((\\\\?-|\"-\")?0){1,40}")) {
      return new Padded(shown.replaceAll("[\\\\\"]", ""));
    }
    String letters =
        shown
            .replaceAll("\"[^\"]*\"|\\\\.", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("(?<=s|])[.,]0+", "");
    if (letters.matches(".*([#0?]|general|standard).*") || !letters.matches(".*[dmyhs].*")) {
      return GENERAL;
    } else if (letters.contains("[h")) {
      return new Elapsed("hours", 24);
    } else if (letters.contains("[m") || letters.matches("[^dyh]*m[^dyh]*s[^dyh]*")) {
      return new Elapsed("minutes", 24 * 60);
    }
    return letters.contains("[s") ? new Elapsed("seconds", 24 * 60 * 60) : new Date();
  }

  /**
   * A code of the same kind as the format that ECMA-376 gives this number. Those from 27 to 36 and
   * from 50 to 58 are East Asian dates, and those from 71 to 81 Thai ones.
   */
  static String builtIn(String id) {
    return switch (id) {
      case "45", "47" -> "mm:ss";
      case "46" -> "[h]:mm:ss";
      default -> id.matches("1[4-9]|2[0-27-9]|3[0-6]|5[0-8]|7[1-9]|8[01]") ? "yyyy-mm-dd" : "";
    };
  }
}
