package io.actilake.pipeline;

import io.actilake.files.Parallel;
import io.actilake.lake.state.RunRecord;
import io.actilake.lake.state.States;
import io.actilake.lake.state.VisitState;
import io.actilake.spark.TaskRunner;
import io.actilake.stage.VisitContext;
import io.actilake.stage.ingest.CohortVisits;
import io.actilake.stage.ingest.GroupedWarnings;
import io.actilake.study.Study;
import io.actilake.text.Messages;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;

/** Brings every visit up to date: classify, summarize, and each visit's part of compare. */
record VisitPhase(OpenLake open, RunRequest request, RunRecorder recorder, Messages messages) {
  /** The held visits stay as they are. */
  void work(CohortVisits cohort, Set<String> held, TaskRunner runner) throws IOException {
    States states = open.states();
    Set<String> ids = cohort.visits().stream().map(VisitContext::id).collect(Collectors.toSet());
    states.visits().stream()
        .filter(state -> !ids.contains(state.id()) && !held.contains(state.id()))
        .forEach(states::remove);
    Study study = request.study(cohort);
    VisitPlanner planner = new VisitPlanner(open.files(), states, request, cohort, study);
    List<VisitTask> tasks =
        Parallel.compute(cohort.visits(), planner::plan).stream()
            .flatMap(Optional::stream)
            .filter(task -> !held.contains(task.before().id()))
            .toList();
    recorder.add(RunRecord.Count.VISITS_REDONE, tasks.size());
    List<VisitState> done = runner.run("Visits", study, states, tasks);
    for (VisitState state : done) {
      states.put(state);
      if (state.failure() != null) {
        recorder.failed(
            new RunRecord.Failure(
                state.visit().participantId(), state.visit().name(), null, state.failure()));
      }
    }
    open.lookAgain(done.stream().flatMap(this::files));
    warn(states.visits());
  }

  private Stream<Path> files(VisitState state) {
    return Stream.concat(
        Stages.partitionedTables().map(table -> open.lake().part(table, state.id())),
        Stream.ofNullable(state.bundle()).map(place -> open.lake().path(place.pack())));
  }

  private void warn(List<VisitState> states) {
    GroupedWarnings warnings = new GroupedWarnings();
    for (VisitState state : states) {
      state.done().values().stream()
          .flatMap(done -> done.warnings().stream())
          .forEach(warning -> warnings.add(warning, state.visit().participantId()));
    }
    warnings.lines().forEach(messages::warn);
  }
}
