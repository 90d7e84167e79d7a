package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.EdgeBatch;
import dev.troupe.graph.internal.LengthScale;
import dev.troupe.internal.Words;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.Findings;
import dev.troupe.io.internal.text.Rows;
import dev.troupe.io.internal.text.TextInput;
import java.math.BigDecimal;

/** Applies the user's {@link Weights} to one file, and words what is wrong with a weight. */
public final class WeightRule {
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST_CHECKED = 400;

  private final Findings findings;
  private final Weights policy;
  private final boolean reads;
  private final boolean decimalComma;
  private volatile boolean roundingNoted;

  /** {@code present} is whether the file seems to have weights. */
  public WeightRule(ReadOptions options, boolean present, boolean decimalComma, Findings findings) {
    this.findings = findings;
    this.policy = options.weights();
    this.reads = isRequired() || (present && policy == Weights.KEEP);
    this.decimalComma = decimalComma;
    if (present && !reads) {
      findings.noteIgnoredWeights();
    }
  }

  /** For a format that has no weights. */
  static void requireNone(TextInput text, ReadOptions options, Findings findings) {
    if (new WeightRule(options, false, false, findings).isRequired()) {
      throw text.error("this format has no weights; leave out --weighted");
    }
  }

  public boolean reads() {
    return reads;
  }

  public boolean isRequired() {
    return policy == Weights.REQUIRE || policy == Weights.REQUIRE_POSITIVE;
  }

  /** Adds an edge, with the weight in a field if weights are read. */
  void add(EdgeBatch edges, int source, int target, Rows row, int field) {
    if (!reads) {
      edges.add(source, target);
      return;
    }
    double weight = row.number(field, decimalComma);
    if (!accepts(weight)) {
      throw row.fault(complaint(row.text(field), weight));
    }
    if (row.length(field) > EXACT_DIGITS) {
      checkDigits(decimalComma ? row.text(field).replace(',', '.') : row.text(field), weight);
    }
    edges.add(source, target, weight);
  }

  /** Notes the first weight that has more digits than a double keeps. */
  void checkDigits(String text, double weight) {
    if (!roundingNoted
        && (text.length() > LONGEST_CHECKED
            || (weight != 0
                && new BigDecimal(text).compareTo(LengthScale.shortest(weight)) != 0))) {
      roundingNoted = true;
      findings.note("weights rounded to about 16 digits");
    }
  }

  public boolean accepts(double weight) {
    return Double.isFinite(weight)
        && (!isRequired() || weight > 0 || (weight == 0 && policy == Weights.REQUIRE));
  }

  public String complaint(String text, double weight) {
    String cure = isRequired() ? "leave out --weighted" : "ignore the weights with --no-weights";
    if (text.isEmpty()) {
      return "this edge has no weight; add one, or " + cure;
    }
    String fault =
        Double.isNaN(weight)
            ? "is not a number"
            : Double.isInfinite(weight)
                ? "is not finite"
                : weight < 0 ? "is negative" : "is zero, and these lengths must be above it";
    return "weight " + Words.quote(text) + " " + fault + "; fix the line, or " + cure;
  }
}
