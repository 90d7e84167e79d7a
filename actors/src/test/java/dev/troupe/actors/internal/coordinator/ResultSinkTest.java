package dev.troupe.actors.internal.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.troupe.actors.internal.RuntimeEnvironment;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultSinkTest {
  @Test
  void resultsThatComeAfterTheSinkHasThrownDoNotHideWhatItThrew() throws InterruptedException {
    BlockingQueue<Optional<Throwable>> reports = new LinkedBlockingQueue<>();
    ResultSink sink = new ResultSink(RuntimeEnvironment.REAL::newSinkThread, reports::add);
    RuntimeException thrown = new IllegalStateException("full");
    sink.add(
        Stream.of(1),
        result -> {
          throw thrown;
        });
    assertThat(reports.take()).containsSame(thrown);

    assertThatCode(() -> sink.add(Stream.of(2), result -> {})).doesNotThrowAnyException();
  }
}
