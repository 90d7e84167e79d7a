package dev.troupe.io.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PandasIndexTest {
  @Test
  void storedColumnsAndRangesThatSaySomethingAreFound() throws IOException {
    String range =
        "{\"index_columns\": [{\"kind\": \"range\", \"name\": %s, \"start\": %d, \"stop\": 9, \"step\": 1}], \"columns\": [{\"name\": \"role\"}]}";

    assertThat(PandasIndex.of("{\"index_columns\": [\"from\", \"to\"]}").columns())
        .containsExactly("from", "to");
    assertThat(PandasIndex.of(range.formatted("\"id\"", 1)).range())
        .contains(new PandasIndex.Range("id", 1, 1));
    assertThat(PandasIndex.of(range.formatted("null", 0)).range()).isEmpty();
  }
}
