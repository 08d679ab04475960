package io.actilake.cli.run;

import io.actilake.cli.common.LakeOption;
import io.actilake.cli.common.SettingsOptions;
import io.actilake.core.BadInputException;
import io.actilake.core.Names;
import io.actilake.lake.Lake;
import io.actilake.pipeline.DryRun;
import io.actilake.pipeline.Pipeline;
import io.actilake.pipeline.RunRequest;
import io.actilake.pipeline.Runs;
import io.actilake.spark.SparkRuntime;
import io.actilake.stage.Stage;
import io.actilake.stage.ingest.Input;
import io.actilake.study.SettingAdvice;
import io.actilake.study.Settings;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code run} and the single stages share. */
abstract class PipelineCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin private LakeOption lakeOption;
  @Mixin private SettingsOptions settingsOptions;

  @Option(names = "--dry-run", description = "Say what would be done and why, and change nothing.")
  private boolean dryRun;

  @Option(
      names = "--force",
      arity = "0..1",
      paramLabel = "STAGE",
      fallbackValue = "",
      description =
          "Redo this stage and the later ones even if they are up to date. Alone, it means the command's own stage, and for run all.")
  private @Nullable String force;

  abstract @Nullable String input();

  /** The first stage that the command stands for. */
  abstract Stage first();

  abstract Stage last();

  @Override
  public Integer call() throws IOException {
    String input = input();
    Lake lake = input == null ? lakeOption.existing() : lakeOption.possiblyNew();

    // A single stage continues the last run; a whole run says all that it wants.
    boolean continues = first() == last() && !settingsOptions.hasStudyFile();
    Settings settings =
        settingsOptions.over(
            continues ? Runs.lastSettings(lake) : Settings.DEFAULT, lake.storage());
    Input files = input == null ? null : Input.read(lake.storage(), input, settings);
    // Only when embedded: a mistyped command must not take a cluster's executors.
    if (!dryRun
        && files != null
        && files.entries().size() > 1
        && SparkRuntime.isEmbedded()
        && !lake.exists()) {
      SparkRuntime.startInBackground();
    }
    RunRequest request =
        RunRequest.of(spec.name(), lake, settings).on(files).stages(last(), forced());
    RunOutput output = new RunOutput(spec.commandLine(), lake);
    SettingAdvice.warnings(settings).forEach(output.console()::warn);
    if (dryRun) {
      return output.plan(DryRun.plan(lake, request, output.console()));
    }
    return output.of(() -> new Pipeline(lake, request, output.console()).run());
  }

  private @Nullable Stage forced() {
    if (force == null) {
      return null;
    }
    String name = force;
    return name.isEmpty()
        ? first()
        : Names.find(Stage.class, name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--force cannot be '%s'. Use one of %s."
                            .formatted(
                                name,
                                Arrays.stream(Stage.values())
                                    .map(Names::label)
                                    .collect(Collectors.joining(", ")))));
  }
}
