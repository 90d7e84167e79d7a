package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.text.NumberParser;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Parses and validates the weights of one file according to the user's {@link Weights} setting, and
 * writes the error message for a bad one.
 */
public final class WeightRule {
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST_CHECKED = 100;
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern OTHER_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\\u00A0\\u202F]\\d{3})+([.,]\\d*)?");

  private final Diagnostics diagnostics;
  private final Weights policy;
  private final boolean readsWeights;
  private final Optional<Boolean> decimalCommaOption;
  private final boolean decimalCommaDetected;
  private final double refusedFrom;
  private volatile boolean roundingNoted;

  /**
   * Sets the rule for one file.
   *
   * @param present whether the file seems to have weights
   * @param decimalCommaDetected whether it shows that its decimal mark is a comma
   */
  public WeightRule(
      ReadOptionValues options,
      boolean present,
      boolean decimalCommaDetected,
      Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.policy = options.weights();
    this.readsWeights = isRequired() || (present && policy == Weights.KEEP);
    this.refusedFrom = options.refusedLength();
    this.decimalCommaOption = options.decimalComma();
    this.decimalCommaDetected = decimalCommaDetected;
    if (present && !readsWeights) {
      diagnostics.noteIgnoredWeights();
    }
  }

  /** Throws if the options require weights. Readers of formats that have no weights call this. */
  public static void requireNone(
      RowScanner text, ReadOptionValues options, Diagnostics diagnostics) {
    if (new WeightRule(options, false, false, diagnostics).isRequired()) {
      throw text.error("this format has no weights; leave out " + Setting.WEIGHTED);
    }
  }

  public boolean readsWeights() {
    return readsWeights;
  }

  public boolean isRequired() {
    return policy != Weights.IGNORE && policy != Weights.KEEP;
  }

  /** Adds an edge, with the weight in a field if weights are read. */
  public void add(EdgeBatch edges, int source, int target, RowCursor row, int field) {
    if (!readsWeights) {
      edges.add(source, target);
      return;
    }
    edges.add(source, target, valueOf(row, field));
  }

  /** The weight in a field. */
  public double valueOf(RowCursor row, int field) {
    double weight = row.number(field, false);
    boolean plain =
        accepts(weight)
            && row.length(field) <= EXACT_DIGITS
            && !decimalCommaOption.orElse(decimalCommaDetected);
    return plain ? weight : parse(row.text(field), row::error);
  }

  /**
   * Parses a weight that may have a decimal point or comma and thousands separators. Throws if it
   * is invalid, or if it is ambiguous, as 1,234 can be.
   */
  public double parse(String text, Function<String, RuntimeException> fault) {
    String plain = normalize(text, fault);
    double weight = NumberParser.parse(plain);
    if (weight == Double.POSITIVE_INFINITY
        && policy != Weights.REQUIRE
        && NumberParser.spellsInfinity(plain)) {
      diagnostics.countClosedEdge(isRequired());
      return weight;
    } else if (!accepts(weight)) {
      throw fault.apply(errorMessage(text, weight));
    }
    if (plain.length() > EXACT_DIGITS
        && !roundingNoted
        && weight != 0
        && (plain.length() > LONGEST_CHECKED
            || new BigDecimal(plain).compareTo(LengthScale.shortest(weight)) != 0)) {
      roundingNoted = true;
      diagnostics.note("weights rounded to about 16 digits");
    }
    return weight;
  }

  public boolean accepts(double weight) {
    return Double.isFinite(weight)
        && weight < refusedFrom
        && (!isRequired() || weight > 0 || (weight == 0 && policy != Weights.REQUIRE_POSITIVE));
  }

  public String errorMessage(String text, double weight) {
    String remedy =
        isRequired()
            ? "leave out " + Setting.WEIGHTED
            : "ignore the weights with " + Setting.NO_WEIGHTS;
    if (text.isEmpty()) {
      return "this edge has no weight; add one, say where it is with "
          + Setting.WEIGHT_COLUMN
          + ", or "
          + remedy;
    }
    if (Double.isFinite(weight) && weight >= refusedFrom) {
      return "the length " + MessageText.quote(text) + LengthScale.TOO_LARGE;
    }
    String fault =
        Double.isNaN(weight)
            ? "is not a number"
            : Double.isInfinite(weight)
                ? "is not finite"
                : weight < 0 ? "is negative" : "is zero, and these lengths must be above it";
    return "weight " + MessageText.quote(text) + " " + fault + "; fix the line, or " + remedy;
  }

  private String normalize(String text, Function<String, RuntimeException> fault) {
    if (OTHER_GROUPS.matcher(text).matches()) {
      return text.replaceAll("[^-\\d.,]", "").replace(',', '.');
    }
    boolean commaGroups = COMMA_GROUPS.matcher(text).matches();
    if (!commaGroups && !POINT_GROUPS.matcher(text).matches()) {
      return text.replace(',', '.');
    }
    boolean oneMark = text.replaceAll("[^.,]", "").length() == 1;
    if (oneMark && decimalCommaOption.isEmpty() && commaGroups != decimalCommaDetected) {
      throw fault.apply(
          "in the weight "
              + MessageText.quote(text)
              + ", the mark could be a decimal one or group thousands; settle it with "
              + Setting.DECIMAL_COMMA
              + " or "
              + Setting.DECIMAL_POINT);
    }
    boolean comma = oneMark ? decimalCommaOption.orElse(decimalCommaDetected) : !commaGroups;
    return comma ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
  }
}
