package dev.troupe.launch.internal.rank;

import dev.troupe.graph.Scores;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.internal.MessageText;
import java.lang.reflect.Type;
import java.util.Optional;

/**
 * A score as an attribute that is written with its graph. Infinity is spelled as Java does it,
 * which Gephi and Python both read.
 */
public record ScoreAttribute(Score score, Scores values) implements VertexAttribute {

  @Override
  public String name() {
    return score.toString();
  }

  @Override
  public Type type() {
    return score.isInteger() ? Type.INTEGER : Type.DECIMAL;
  }

  @Override
  public Optional<String> of(int vertex) {
    return Optional.of(MessageText.decimal(values.of(vertex)));
  }
}
