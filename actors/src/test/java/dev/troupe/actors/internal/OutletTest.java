package dev.troupe.actors.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutletTest {
  @Test
  void resultsThatComeAfterTheSinkHasThrownDoNotHideWhatItThrew() throws InterruptedException {
    BlockingQueue<Optional<Throwable>> reports = new LinkedBlockingQueue<>();
    Outlet outlet = new Outlet(reports::add);
    RuntimeException thrown = new IllegalStateException("full");
    outlet.add(
        Stream.of(1),
        result -> {
          throw thrown;
        });
    assertThat(reports.take()).containsSame(thrown);

    assertThatCode(() -> outlet.add(Stream.of(2), result -> {})).doesNotThrowAnyException();
  }
}
