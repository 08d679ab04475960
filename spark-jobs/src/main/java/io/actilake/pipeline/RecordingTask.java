package io.actilake.pipeline;

import static java.util.Objects.requireNonNull;

import io.actilake.device.Header;
import io.actilake.device.UnreadableRecordingException;
import io.actilake.files.Retries;
import io.actilake.lake.Fingerprint;
import io.actilake.lake.Lake;
import io.actilake.lake.state.Journal;
import io.actilake.lake.state.RecordingState;
import io.actilake.signal.SampleBlock;
import io.actilake.spark.TaskRunner;
import io.actilake.stage.features.FeaturePlan;
import io.actilake.stage.features.Features;
import io.actilake.stage.ingest.DeviceFileData;
import io.actilake.stage.ingest.FileReading;
import io.actilake.stage.ingest.Ingest;
import io.actilake.stage.ingest.Passes;
import io.actilake.stage.ingest.PendingWrites;
import io.actilake.stage.ingest.RecordingData;
import io.actilake.stage.ingest.StoredData;
import io.actilake.study.Settings;
import io.actilake.study.Study;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * Ingests one recording, makes its epochs, or both. Doing both in one task decodes the file twice,
 * which is cheaper than reading {@code raw} back.
 *
 * @param features null if only ingest is to be done
 * @param replaces whether the lake has results of it, which the task must strike first
 * @param reason for a dry run
 */
record RecordingTask(
    RecordingState state,
    Origin origin,
    @Nullable FeaturePlan features,
    boolean replaces,
    String reason)
    implements TaskRunner.Task<RecordingTask.Outcome> {
  /** Where the rows come from. */
  enum Origin {
    /** The device file, which is ingested. */
    NEW_FILE,
    /** The device file again, as {@code raw} was not kept. */
    SAME_FILE,
    LAKE
  }

  /**
   * Either the new state or a failure, in which case nothing was changed. With neither, the file
   * was still being written.
   */
  record Outcome(
      String id, @Nullable RecordingState state, RecordingState.@Nullable Failure failure)
      implements Serializable {}

  /** Equal for two tasks that do the same work for the same reason. */
  String fingerprint(Settings settings) {
    return features == null || state.ingested() == null
        ? Fingerprint.of(state.id(), reason)
        : Fingerprint.of(state.id(), reason, features.basis(state, settings), features.names());
  }

  @Override
  public long weight() {
    return state.stamp().sizeBytes() + 1;
  }

  @Override
  public Outcome run(Lake lake, Study study, Journal journal) throws IOException {
    try {
      return Retries.of(
          () -> attempt(lake, study.settings(), journal),
          fault ->
              fault instanceof DeviceFileData.Fault
                  && !(fault.getCause() instanceof UnreadableRecordingException));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (DeviceFileData.Fault | RuntimeException e) {
      Throwable cause = e instanceof DeviceFileData.Fault ? requireNonNull(e.getCause()) : e;
      return new Outcome(state.id(), null, FileReading.failure(state, study.settings(), cause));
    }
  }

  @Override
  public Outcome outOfMemory() {
    String message =
        "Cannot read %s: it ran its task out of memory, also when it ran alone. Give each core more memory. The next run tries again."
            .formatted(state.entry().location());
    return new Outcome(state.id(), null, new RecordingState.Failure("", message));
  }

  private Outcome attempt(Lake lake, Settings settings, Journal journal) throws IOException {
    DeviceFileData file = new DeviceFileData(lake.storage(), state, settings);
    try (PendingWrites outputs = new PendingWrites(lake)) {
      RecordingState done = work(file, settings, outputs);
      if (origin != Origin.LAKE && !file.isUnchanged()) {
        return new Outcome(state.id(), null, null);
      }
      if (replaces) {
        journal.begin(
            lake, origin == Origin.NEW_FILE ? state.withIngested(null) : state.withFeatured(null));
      }
      outputs.commit();
      journal.end(lake, done);
      return new Outcome(state.id(), done, null);
    }
  }

  private RecordingState work(DeviceFileData file, Settings settings, PendingWrites outputs)
      throws IOException {
    Passes passes = passes();
    Ingest ingest = new Ingest(state, settings, outputs, passes);
    if (features == null) {
      return state.withIngested(ingest.run(file, block -> {}));
    }
    Features stage = new Features(features, requireNonNull(state.header()), settings);
    RecordingData rows = origin == Origin.LAKE ? new StoredData(outputs.lake(), state) : file;
    RecordingState ingested = state;
    if (origin == Origin.NEW_FILE) {
      ingested = state.withIngested(ingest.run(file, stage::survey));
    } else if (state.header().kind() == Header.Kind.RAW) {
      rows.samples(SampleBlock.DEFAULT_CAPACITY, stage::survey);
    }
    return ingested.withFeatured(stage.run(ingested, rows, outputs, passes));
  }

  /** A job that is small enough for this one machine to give each task two cores takes them. */
  private static Passes passes() {
    TaskContext task = TaskContext.get();
    int tasks = task == null ? 1 : task.numPartitions();
    return 2 * tasks <= Runtime.getRuntime().availableProcessors()
        ? Passes.OVERLAPPED
        : Passes.ON_ONE_CORE;
  }
}
