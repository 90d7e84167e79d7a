package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.distance.internal.order.SamPgLabeller;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.protocol.internal.TaskOutcome;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One slice of SamPG, which leaves the next as its remaining task. Each hub depends on the last, so
 * there is one task at a time. A tree or a hub that outlasts the slice is finished in further
 * slices of the same task. A throw may leave the forest half changed, so a retry starts over.
 */
public record SamPgTask(Supplier<SamPgLabeller> fresh, @Nullable SamPgLabeller underWay)
    implements LocalTask<SamPgTask.State> {
  /** The labelling may be read only once {@code hubs} has reached the number of vertices. */
  public record State(SamPgLabeller labelling, int hubs) {}

  @Override
  public Execution<State> start(Workspace workspace) {
    return new Execution<>() {
      private @Nullable Execution<State> running;

      @Override
      public Optional<TaskOutcome<State>> advance(TimeSlice slice) {
        if (running == null) {
          running = Execution.suspendable(() -> run(slice));
        }
        return running.advance(slice);
      }

      @Override
      public void cancel() {
        if (running != null) {
          running.cancel();
        }
      }
    };
  }

  @Override
  public SamPgTask retry() {
    return new SamPgTask(fresh, null);
  }

  private TaskOutcome<State> run(TimeSlice first) {
    SamPgLabeller labelling = underWay != null ? underWay : fresh.get();
    boolean done = labelling.advance(first);
    return new TaskOutcome<>(
        new State(labelling, labelling.hubs()),
        done ? List.of() : List.of(new SamPgTask(fresh, labelling)));
  }
}
