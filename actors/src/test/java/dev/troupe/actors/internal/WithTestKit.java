package dev.troupe.actors.internal;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import com.typesafe.config.ConfigFactory;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** Gives a test class an ActorSystem. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class WithTestKit {
  public final ActorTestKit kit =
      ActorTestKit.create(
          ConfigFactory.parseString("akka.actor.testkit.typed.single-expect-default = 60s"));

  @AfterAll
  void shutDown() {
    kit.shutdownTestKit();
  }

  public static <R> R resultOf(Answer<R> answer) {
    if (answer instanceof Answer.Failed<R> failed) {
      throw failed.cause();
    }
    return ((Answer.Succeeded<R>) answer).result();
  }

  public static JobFailedException failureOf(Answer<?> answer) {
    assertThat(answer).isInstanceOf(Answer.Failed.class);
    return ((Answer.Failed<?>) answer).cause();
  }
}
