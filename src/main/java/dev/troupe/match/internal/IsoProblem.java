package dev.troupe.match.internal;

/** Two graphs whose colours are already refined, and an order of the first. */
public record IsoProblem(Shape first, Shape second, MatchingOrder order) implements Problem {
  public Guide guide() {
    return new RefinementGuide(this);
  }
}
