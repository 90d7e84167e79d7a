package dev.troupe.launch.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;

/** The base class of the writers that format every cell as a string. */
abstract class TextResultWriter implements ResultWriter {
  /** Writes a cell that Troupe has formatted itself, and that needs no quoting or escaping. */
  abstract ResultWriter plain(String value) throws IOException;

  @Override
  public ResultWriter integer(long value) throws IOException {
    return plain(Long.toString(value));
  }

  @Override
  public ResultWriter number(double value) throws IOException {
    return plain(Double.isInfinite(value) ? infinity(value) : shortest(value));
  }

  @Override
  public ResultWriter number(BigDecimal value) throws IOException {
    return plain(value.toPlainString());
  }

  @Override
  public ResultWriter flag(boolean value) throws IOException {
    return plain(Boolean.toString(value));
  }

  @Override
  public ResultWriter blank() throws IOException {
    return plain("");
  }

  /** The fewest digits that read back to the value, the same on every JDK. */
  static String shortest(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  static String infinity(double sign) {
    return sign > 0 ? "inf" : "-inf";
  }
}
