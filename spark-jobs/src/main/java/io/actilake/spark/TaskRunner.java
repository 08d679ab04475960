package io.actilake.spark;

import io.actilake.files.Causes;
import io.actilake.lake.Lake;
import io.actilake.lake.LakeLock;
import io.actilake.lake.state.Journal;
import io.actilake.lake.state.States;
import io.actilake.study.Study;
import io.actilake.text.Messages;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Has Spark run tasks, the largest first, so that no core waits long for the last one. */
public record TaskRunner(Lake lake, LakeLock lock, Messages messages) {
  private static final long LOCK_CHECK_MILLIS = 500;

  /** Tasks go out in waves, as Spark limits the size of one job's results. */
  private static final int LEAST_WAVE = 2000;

  /** So that idle cores at the end of a wave cost little. */
  private static final int WAVE_PER_CORE = 20;

  /** How Spark tells of a task whose executor died at every attempt. */
  private static final Pattern DEADLY =
      Pattern.compile(
          "Task (\\d+) in stage .* most recent failure: .*(ExecutorLostFailure|OutOfMemoryError)");

  /** One recording's or visit's work. Running it twice, even at once, gives the same files. */
  public interface Task<R extends Serializable> extends Serializable {
    /** In proportion to its cost, and above zero. */
    long weight();

    R run(Lake lake, Study study, Journal journal) throws IOException;

    /** Its result if it runs out of memory even when it runs alone. */
    R outOfMemory();
  }

  private record Shared(Lake lake, Study study, Journal journal) implements Serializable {
    /** None if the memory ran out, which may be the fault of another task in the same process. */
    <R extends Serializable> List<R> attempt(Task<R> task) throws IOException {
      try {
        return List.of(task.run(lake, study, journal));
      } catch (OutOfMemoryError e) {
        return List.of();
      }
    }
  }

  public <R extends Serializable> List<R> run(
      String what, Study study, States states, List<? extends Task<R>> unsorted)
      throws IOException {
    if (unsorted.isEmpty()) {
      return List.of();
    }
    List<Task<R>> tasks = new ArrayList<>(unsorted);
    tasks.sort(Comparator.comparingLong(task -> -task.weight()));
    Progress progress =
        new Progress(messages, what, tasks.stream().mapToLong(Task::weight).toArray());
    Shared shared = new Shared(lake, study, states.journal());
    List<R> results =
        SparkRuntime.isWorthUsingFor(tasks.size())
            ? onSpark(what, tasks, shared, progress)
            : List.of(alone(tasks.get(0), shared));
    progress.finish();
    return results;
  }

  /** On a thread of its own, so that this one watches the lock as it does for Spark's tasks. */
  private <R extends Serializable> R alone(Task<R> task, Shared shared) throws IOException {
    lock.check();
    FutureTask<List<R>> attempt = new FutureTask<>(() -> shared.attempt(task));
    Thread worker = new Thread(attempt, "actilake-task");
    worker.setDaemon(true);
    worker.start();
    return await(attempt).stream().findFirst().orElseGet(task::outOfMemory);
  }

  private <R extends Serializable> List<R> onSpark(
      String what, List<Task<R>> tasks, Shared shared, Progress progress) throws IOException {
    JavaSparkContext spark = SparkRuntime.context();
    spark.setJobDescription(what);
    Waves<R> waves = new Waves<>(tasks, spark.broadcast(shared), progress);
    List<R> results = new ArrayList<>();
    List<Integer> starved = new ArrayList<>();
    for (int from = 0, to; from < tasks.size(); from = to) {
      to = from + Math.max(LEAST_WAVE, WAVE_PER_CORE * spark.defaultParallelism());
      starved.addAll(
          wave(waves, IntStream.range(from, Math.min(to, tasks.size())).boxed().toList(), results));
    }
    for (int index : starved) {
      if (!wave(waves, List.of(index), results).isEmpty()) {
        results.add(tasks.get(index).outOfMemory());
      }
    }
    return results;
  }

  private record Waves<R extends Serializable>(
      List<Task<R>> tasks, Broadcast<Shared> shared, Progress progress) {}

  /** Runs the tasks at those places, and gives the places of those that ran out of memory. */
  private <R extends Serializable> List<Integer> wave(
      Waves<R> waves, List<Integer> places, List<R> results) throws IOException {
    List<Integer> open = new ArrayList<>(places);
    List<Integer> starved = new ArrayList<>();
    while (!open.isEmpty()) {
      try {
        List<List<R>> outcomes = job(waves, List.copyOf(open));
        for (int i = 0; i < open.size(); i++) {
          if (!results.addAll(outcomes.get(i))) {
            starved.add(open.get(i));
          }
        }
        break;
      } catch (IOException e) {
        Matcher deadly = DEADLY.matcher(ExceptionUtils.getStackTrace(e));
        if (!deadly.find()) {
          throw e;
        }
        starved.add(open.remove(Integer.parseInt(deadly.group(1))));
      }
    }
    return starved;
  }

  private <R extends Serializable> List<List<R>> job(Waves<R> waves, List<Integer> places)
      throws IOException {
    lock.check();
    JavaSparkContext spark = SparkRuntime.context();
    Broadcast<Shared> shared = waves.shared();
    SparkListener listener = new Listener(waves.progress(), places);
    spark.sc().addSparkListener(listener);
    try {
      return await(
          spark
              .parallelize(places.stream().map(waves.tasks()::get).toList(), places.size())
              .map(task -> shared.value().attempt(task))
              .collectAsync());
    } finally {
      spark.sc().removeSparkListener(listener);
    }
  }

  private <R> List<R> await(Future<List<R>> job) throws IOException {
    try {
      while (true) {
        try {
          return job.get(LOCK_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          lock.check();
        }
      }
    } catch (ExecutionException e) {
      throw new IOException(Causes.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      job.cancel(true);
    }
  }

  private static final class Listener extends SparkListener {
    private final Progress progress;

    private final List<Integer> places;

    Listener(Progress progress, List<Integer> places) {
      this.places = places;
      this.progress = progress;
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      // Under a host that owns the session, other jobs' tasks end here too.
      if (end.taskInfo().successful() && end.taskInfo().index() < places.size()) {
        progress.taskDone(places.get(end.taskInfo().index()));
      }
    }
  }
}
