package io.actilake.pipeline;

import io.actilake.core.BadInputException;
import io.actilake.files.Parallel;
import io.actilake.lake.Inventory;
import io.actilake.lake.Lake;
import io.actilake.lake.LakeLock;
import io.actilake.lake.state.CohortOutputs;
import io.actilake.lake.state.Format1;
import io.actilake.lake.state.Packs;
import io.actilake.lake.state.RecordingState;
import io.actilake.lake.state.States;
import io.actilake.lake.state.VisitState;
import io.actilake.lake.table.EpochsTable;
import io.actilake.lake.table.RawTable;
import io.actilake.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** A lake under its lock, with its state and the list of its files. */
final class OpenLake {
  private static final Pattern OWN_NAME = Pattern.compile(".*/([0-9a-f]{20})\\.(parquet|pq|html)");

  private final Lake lake;
  private final LakeLock lock;
  private @Nullable States states;
  private final CohortOutputs outputs;
  private Inventory files;

  /** It writes only to end what a killed run left half done. */
  OpenLake(Lake lake, LakeLock lock) throws IOException {
    this.lake = lake;
    this.lock = lock;
    lake.clearUnfinishedFiles();
    files = Inventory.of(lake);
    if (files.recoverReplacements()) {
      files = Inventory.of(lake);
    }
    states = States.load(lake, files);
    outputs = new CohortOutputs(lake);
  }

  Lake lake() {
    return lake;
  }

  LakeLock lock() {
    return lock;
  }

  States states() {
    return Objects.requireNonNull(states);
  }

  CohortOutputs outputs() {
    return outputs;
  }

  Inventory files() {
    return files;
  }

  /** After tasks that can have written only these. */
  void lookAgain(Stream<Path> touched) throws IOException {
    files = files.after(touched.toList());
  }

  /** Once it has been settled for the last time. */
  void dropState() {
    states = null;
  }

  void listAgain() throws IOException {
    files = Inventory.of(lake);
  }

  /** Brings the lake to the present format. A new one gets its empty index. */
  void prepare(Messages messages) throws IOException {
    boolean current = lake.formatVersion().orElse(0) == Lake.FORMAT_VERSION;
    if (!current || Format1.isIn(files)) {
      messages.say("Migrating the lake to format " + Lake.FORMAT_VERSION + ".");
      Migration.run(this);
    } else if (!States.isWhole(files)) {
      // To go on would delete the samples of every recording that the index has lost.
      if (!ownerless().isEmpty()) {
        throw new BadInputException(
            "The lake %s has lost files of _state/index, which say whose its data is. Restore them from a backup, or give --lake a new folder."
                .formatted(lake));
      }
      states().fold();
      listAgain();
    }
  }

  /**
   * Makes the files agree with the state: saves it, deletes what it does not own, and writes the
   * summary tables. Every run does this, so it also ends what a killed one began.
   */
  void settle() throws IOException {
    lock.check();
    Packs.join(lake, states(), files);
    lock.check();
    states().fold();
    lock.check();
    Parallel.each(ownerless(), name -> lake.delete(lake.path(name)));
    deleteUnusedPacks();
    SummaryTables.publish(this);
  }

  private List<String> ownerless() {
    List<String> names = new ArrayList<>();
    Predicate<String> ingested = id -> recordingHas(id, RecordingState::ingested);
    names.addAll(ownerless(RawTable.TABLE.name(), ingested));
    names.addAll(ownerless(States.SOURCE_EPOCHS, ingested));
    names.addAll(
        ownerless(EpochsTable.TABLE.name(), id -> recordingHas(id, RecordingState::featured)));
    Predicate<String> hasResults =
        id ->
            Optional.ofNullable(states().visit(id))
                .filter(visit -> visit.failure() == null)
                .isPresent();
    Stages.partitionedTables().forEach(table -> names.addAll(ownerless(table.name(), hasResults)));
    names.addAll(ownerless(Lake.PAGES, hasResults));
    return names;
  }

  private List<String> ownerless(String folder, Predicate<String> isOwned) {
    return files.starting(folder + "/").stream()
        .filter(
            name -> {
              Matcher own = OWN_NAME.matcher(name);
              return own.matches() && !isOwned.test(own.group(1));
            })
        .toList();
  }

  private boolean recordingHas(String id, Function<RecordingState, @Nullable Object> result) {
    return Optional.ofNullable(states().recording(id)).map(result).isPresent();
  }

  private void deleteUnusedPacks() throws IOException {
    Set<String> used =
        states().visits().stream()
            .map(VisitState::bundle)
            .filter(Objects::nonNull)
            .map(Packs.Place::pack)
            .collect(Collectors.toSet());
    Map<String, List<String>> byFolder =
        files.starting(Packs.FOLDER).stream()
            .collect(Collectors.groupingBy(name -> name.substring(0, name.lastIndexOf('/'))));
    for (Map.Entry<String, List<String>> folder : byFolder.entrySet()) {
      boolean inUse = folder.getValue().stream().anyMatch(used::contains);
      for (String name : inUse ? folder.getValue() : List.of(folder.getKey())) {
        if (!used.contains(name)) {
          lake.delete(lake.path(name));
        }
      }
    }
  }
}
