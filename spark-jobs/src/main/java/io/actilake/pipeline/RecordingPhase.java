package io.actilake.pipeline;

import static java.util.Objects.requireNonNull;

import io.actilake.files.Parallel;
import io.actilake.lake.state.RecordingState;
import io.actilake.lake.state.RunRecord.Count;
import io.actilake.lake.state.States;
import io.actilake.pipeline.RecordingPlanner.Fit;
import io.actilake.pipeline.RecordingPlanner.Plan;
import io.actilake.spark.TaskRunner;
import io.actilake.stage.Stage;
import io.actilake.stage.ingest.CohortVisits;
import io.actilake.stage.ingest.Exports;
import io.actilake.stage.ingest.FileReading;
import io.actilake.stage.ingest.GroupedWarnings;
import io.actilake.stage.ingest.Ingest;
import io.actilake.stage.ingest.PlacedRecording;
import io.actilake.stage.ingest.ScannedInput;
import io.actilake.study.Study;
import io.actilake.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Brings every recording up to date: ingest and features. */
final class RecordingPhase {
  /** The recordings as this run has them, their visits, and what could not be renewed. */
  record Result(List<RecordingState> recordings, CohortVisits cohort, KeptResults kept) {}

  private final OpenLake open;
  private final States saved;
  private final RunRequest request;
  private final RunRecorder recorder;
  private final Messages messages;
  private final SortedMap<String, RecordingState> current = new TreeMap<>();
  private final Set<String> givenUp = new HashSet<>();

  RecordingPhase(OpenLake open, RunRequest request, RunRecorder recorder, Messages messages) {
    this.open = open;
    this.request = request;
    this.recorder = recorder;
    this.messages = messages;
    saved = open.states();
  }

  /** Records what tonight's input changes without any reading: removals, failures, corrections. */
  void admit(ScannedInput scanned) {
    scanned.recordings().forEach(state -> current.put(state.id(), state));
    saved.recordings().stream()
        .filter(state -> !current.containsKey(state.id()))
        .forEach(saved::remove);
    Set<String> missing =
        scanned.missing().stream().map(RecordingState::id).collect(Collectors.toSet());
    for (RecordingState state : scanned.recordings()) {
      RecordingState before = saved.recording(state.id());
      RecordingState.Failure failure = state.failure();
      boolean tried = request.input() != null && !missing.contains(state.id());
      if (failure != null
          && tried
          && (before == null
              || failure.attempt().isEmpty()
              || !failure.equals(before.failure())
              || request.forces(Stage.INGEST))) {
        fail(state, failure);
      } else if (before != null) {
        saved.put(before.withEntry(state.entry()).withOverwritten(state.overwritten()));
      }
    }
    scanned
        .troubles()
        .forEach(
            (id, trouble) -> recorder.failed(requireNonNull(current.get(id)).entry(), trouble));
  }

  /** A file that fails changes its visit, and so perhaps what the visit's other files need. */
  Result work(TaskRunner runner) throws IOException {
    Set<String> done = new HashSet<>();
    Map<String, PlacedRecording> upToDate = new ConcurrentHashMap<>();
    for (RunRequest pass = request; ; pass = request.stages(request.through(), null)) {
      CohortVisits cohort = cohort();
      Study study = request.study(cohort);
      RecordingPlanner planner =
          new RecordingPlanner(open.lake(), open.files(), saved, pass, study);
      List<Plan> plans = plan(planner, cohort, upToDate);
      List<RecordingTask> tasks = plans.stream().map(Plan::task).filter(Objects::nonNull).toList();
      if (tasks.isEmpty()) {
        dropExports(cohort.exports());
        return result(cohort, plans.stream().filter(plan -> plan.fit() != Fit.CURRENT).toList());
      }
      requireProgress(tasks, done);
      Map<String, RecordingTask> byId =
          tasks.stream().collect(Collectors.toMap(task -> task.state().id(), task -> task));
      for (RecordingTask.Outcome outcome : runner.run("Recordings", study, saved, tasks)) {
        settle(requireNonNull(byId.get(outcome.id())), outcome);
      }
      open.lookAgain(byId.keySet().stream().flatMap(id -> Ingest.files(open.lake(), id).stream()));
    }
  }

  /** Of those that are not up to date. A later pass trusts an earlier one where nothing changed. */
  private List<Plan> plan(
      RecordingPlanner planner, CohortVisits cohort, Map<String, PlacedRecording> upToDate)
      throws IOException {
    List<PlacedRecording> byVisit =
        cohort.visits().stream()
            .flatMap(visit -> cohort.filesOf(visit).stream())
            .map(state -> requireNonNull(cohort.recordings().get(state.id())))
            .toList();
    Parallel.compute(
        byVisit,
        placed ->
            upToDate.compute(
                placed.state().id(),
                (id, before) ->
                    placed.equals(before) || planner.isUpToDate(placed) ? placed : null));
    // The others may need a look at their device file.
    List<PlacedRecording> others =
        cohort.recordings().values().stream()
            .filter(placed -> !upToDate.containsKey(placed.state().id()))
            .toList();
    return Parallel.map(
        others,
        placed ->
            givenUp.contains(placed.state().id())
                ? planner.withoutTask(placed)
                : planner.plan(placed));
  }

  // A file shows itself to be an export only once it is read, and by then it has epochs.
  private void dropExports(Exports exports) {
    for (RecordingState state : List.copyOf(current.values())) {
      if (exports.isSetAside(state) && state.featured() != null) {
        save(state.withFeatured(null));
      }
    }
  }

  private void requireProgress(List<RecordingTask> tasks, Set<String> done) throws IOException {
    for (RecordingTask task : tasks) {
      if (!done.add(task.fingerprint(request.settings()))) {
        throw new IOException(
            "What was written for %s does not show in the lake. On a cluster, --lake must be storage that the driver and all executors share"
                .formatted(task.state().entry().location()));
      }
    }
  }

  /** One whose epochs are unfit, and that has no results to keep, is left out for this run. */
  private Result result(CohortVisits cohort, List<Plan> outdated) {
    Set<String> withResults =
        outdated.isEmpty()
            ? Set.of()
            : saved.visits().stream()
                .filter(state -> state.bundle() != null)
                .flatMap(state -> state.visit().monitors().stream())
                .flatMap(monitor -> monitor.recordingIds().stream())
                .collect(Collectors.toSet());
    List<Plan> kept = new ArrayList<>();
    GroupedWarnings warnings = new GroupedWarnings();
    for (Plan plan : outdated) {
      RecordingState state = plan.placed().state();
      if (plan.fit() == Fit.OLDER) {
        kept.add(plan);
        warnings.add(
            "A recording's file and raw samples are both gone, so its earlier epochs are used; `flags` says more.",
            state.entry().participantId());
      } else if (withResults.contains(state.id())) {
        kept.add(plan);
        recorder.failed(state.entry(), KeptResults.message(plan));
      } else {
        String message =
            "The epochs of %s do not fit tonight's settings or manifest, and cannot be made again: the file is gone or unreadable, and `raw` does not have it. Put the file back, or go back to the earlier settings; its epochs are kept."
                .formatted(state.entry().location());
        current.put(state.id(), state.withFailure(new RecordingState.Failure("", message)));
        recorder.failed(state.entry(), message);
      }
    }
    warnings.lines().forEach(messages::warn);
    return new Result(
        List.copyOf(current.values()),
        kept.size() == outdated.size() ? cohort : cohort(),
        KeptResults.of(kept, saved));
  }

  private CohortVisits cohort() {
    return CohortVisits.of(current.values(), request.settings(), request.diary());
  }

  private void settle(RecordingTask task, RecordingTask.Outcome outcome) {
    if (outcome.state() != null) {
      save(outcome.state());
      recorder.add(Count.INGESTED, task.origin() == RecordingTask.Origin.NEW_FILE ? 1 : 0);
      recorder.add(Count.FEATURED, task.features() == null ? 0 : 1);
    } else if (outcome.failure() != null) {
      fail(task.state(), outcome.failure());
    } else {
      messages.warn(
          task.state().entry().location()
              + " changed while it was read. It is left for the next run.");
      givenUp.add(outcome.id());
      current.compute(outcome.id(), (id, state) -> saved.recording(id));
    }
  }

  /** What was read before is never lost to a failure. */
  private void fail(RecordingState state, RecordingState.Failure failure) {
    recorder.failed(state.entry(), failure.message());
    givenUp.add(state.id());
    RecordingState before = saved.recording(state.id());
    if (before == null || before.ingested() == null) {
      save(state.withIngested(null).withFailure(failure));
    } else if (failure.attempt().isEmpty() || before.stamp().equals(state.stamp())) {
      save(before.withEntry(state.entry()));
    } else {
      String attempt = FileReading.attempt(state.entry(), state.stamp(), request.settings());
      save(
          before
              .withEntry(state.entry())
              .withOverwritten(
                  new RecordingState.Overwritten(
                      state.stamp(), new RecordingState.Failure(attempt, failure.message()))));
    }
  }

  private void save(RecordingState state) {
    saved.put(state);
    current.put(state.id(), state);
  }
}
