package dev.troupe.job.internal.match;

/**
 * The steps that searches may take before they are given up. A count that has exceeded its
 * allowance is incomplete.
 */
final class StepAllowance {
  private long stepsLeft;

  StepAllowance(long steps) {
    stepsLeft = steps;
  }

  static StepAllowance unlimited() {
    return new StepAllowance(Long.MAX_VALUE);
  }

  void spend(long steps) {
    stepsLeft -= steps;
  }

  boolean isExceeded() {
    return stepsLeft < 0;
  }
}
