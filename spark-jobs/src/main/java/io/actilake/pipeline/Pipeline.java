package io.actilake.pipeline;

import io.actilake.core.Names;
import io.actilake.lake.Lake;
import io.actilake.lake.LakeLock;
import io.actilake.lake.state.RecordingState;
import io.actilake.lake.state.RunRecord;
import io.actilake.lake.state.RunRecord.Count;
import io.actilake.lake.state.TableRuns;
import io.actilake.lake.state.VisitState;
import io.actilake.lake.state.Withdrawals;
import io.actilake.lake.table.DataDictionary;
import io.actilake.lake.table.FlagsTable;
import io.actilake.lake.table.RecordingFacts;
import io.actilake.lake.table.Tables;
import io.actilake.spark.SparkRuntime;
import io.actilake.spark.TaskRunner;
import io.actilake.stage.Stage;
import io.actilake.stage.ingest.CohortVisits;
import io.actilake.stage.ingest.InputScanner;
import io.actilake.stage.ingest.RecordingRows;
import io.actilake.stage.ingest.ScannedInput;
import io.actilake.study.Study;
import io.actilake.text.Messages;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FSError;
import org.jspecify.annotations.Nullable;

/** One run on one lake: every stage that was asked for, for whatever is new or changed. */
public final class Pipeline {
  /** What a run did, and the visits and flags that the lake has after it. */
  public record Result(RunRecord run, List<VisitState> visits, List<FlagsTable.Row> flags) {}

  private record Pooled(Study study, List<VisitState> visits, String fingerprint) {}

  private final Lake lake;
  private final RunRequest request;
  private final Messages messages;
  private final RunRecorder recorder;
  private List<FlagsTable.Row> flags = List.of();

  public Pipeline(Lake lake, RunRequest request, Messages messages) {
    this.lake = lake;
    this.request = request;
    this.messages = messages;
    recorder = new RunRecorder(request, messages);
  }

  public Result run() throws IOException {
    Preflight.checkStrata(lake, request);
    if (!lake.exists()) {
      Preflight.checkNewLake(lake, request);
      lake.mark();
    }
    try (LakeLock lock = LakeLock.acquire(lake, messages::say)) {
      return run(new OpenLake(lake, lock));
    }
  }

  Result run(OpenLake open) throws IOException {
    RunRecord running = recorder.running();
    Runs.save(lake, running);
    try {
      TableRuns.begin(lake, running.runId());
      open.prepare(messages);
      Runs.saveSettings(lake, running.settings());
      DataDictionary.write(lake, Tables.ALL);
      List<VisitState> visits = stages(open);
      if (recorder.hasWork()) {
        RunWarnings.ofLaterStages(lake, request, messages);
      }
      RunRecord run = recorder.finished();
      open.lock().check();
      TableRuns.end(lake, run.runId(), Stages.tablesThrough(request.through()));
      Runs.save(lake, run);
      return new Result(run, visits, flags);
    } catch (IOException | RuntimeException e) {
      try {
        open.lock().check();
        Runs.save(lake, recorder.broken(e));
      } catch (IOException | FSError also) {
        e.addSuppressed(also);
      }
      throw e;
    }
  }

  private List<VisitState> stages(OpenLake open) throws IOException {
    Pooled pooled = eachVisit(open);
    if (pooled == null) {
      return List.of();
    }
    // The cohort's stages need the memory that planning took.
    open.dropState();
    new CohortPhase(open, request, recorder, messages)
        .work(pooled.study(), pooled.visits(), pooled.fingerprint());
    return pooled.visits();
  }

  /** Null if the run stops short of the visits. */
  private @Nullable Pooled eachVisit(OpenLake open) throws IOException {
    Withdrawal.apply(open);
    ScannedInput scanned = scan(lake, request, open.states().recordings());
    if (SparkRuntime.isEmbedded()
        && scanned.recordings().stream()
                .filter(state -> state.ingested() == null && state.failure() == null)
                .count()
            > 1) {
      SparkRuntime.startInBackground();
    }
    recorder.received(scanned);
    RunWarnings.ofInput(scanned, messages);
    recorder.lap("plan");

    TaskRunner runner = new TaskRunner(lake, open.lock(), messages);
    RecordingPhase phase = new RecordingPhase(open, request, recorder, messages);
    phase.admit(scanned);
    RecordingPhase.Result read = phase.work(runner);
    CohortVisits cohort = read.cohort();
    List<RecordingFacts> files = RecordingRows.of(read.recordings(), cohort);
    count(read.recordings(), cohort);
    CohortTables tables = new CohortTables(open);
    tables.writeRecordings(files);
    RunWarnings.ofRecordings(files, cohort, request.settings(), messages);
    recorder.lap("recordings");
    if (!request.reaches(Stage.CLASSIFY)) {
      open.settle();
      return null;
    }

    Set<String> held = read.kept().held();
    new VisitPhase(open, request, recorder, messages).work(cohort, held, runner);
    recorder.lap("visits");
    open.settle();
    List<VisitState> visits = open.states().visits();
    flags = tables.writeFlags(visits, read.kept().flags());
    recorder.lap("tables");

    List<VisitState> pooled = visits.stream().filter(state -> !held.contains(state.id())).toList();
    return new Pooled(request.study(cohort), pooled, tables.fingerprint());
  }

  static ScannedInput scan(Lake lake, RunRequest request, List<RecordingState> known)
      throws IOException {
    return request.input() == null
        ? ScannedInput.unchanged(known)
        : new InputScanner(
                lake.storage(), request.input(), request.settings(), request.forces(Stage.INGEST))
            .receive(known, Withdrawals.of(lake));
  }

  private void count(List<RecordingState> recordings, CohortVisits cohort) {
    recorder.add(Count.RECORDINGS, recordings.size());
    recorder.add(Count.VISITS, cohort.visits().size());
    recordings.forEach(
        state -> recorder.add(Names.find(Count.class, state.status()).orElseThrow(), 1));
  }
}
