package io.actilake.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.actilake.simulate.files.Signal;
import io.actilake.simulate.files.SimulatedRecording;
import io.actilake.testing.Cli;
import io.actilake.testing.Duck;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as users get it, with its relocated libraries, under the launcher and SparkSubmit. */
class PackagedJarIT {
  private static final List<String> LOCAL = List.of("--master", "local[2]");

  @TempDir static Path folder;
  private static SparkHome spark;

  @BeforeAll
  static void writeAStudy() throws IOException, SQLException {
    spark = SparkHome.ofBuild();
    // 1.25 g has an ENMO of 250 mg.
    new SimulatedRecording(
            LocalDateTime.of(2024, 3, 14, 10, 0),
            Duration.ofMinutes(2),
            30,
            Signal.constant(0, 0, 1.25))
        .write(folder.resolve("a.gt3x"));
    writeAgd(folder.resolve("b.agd"));
    Files.writeString(folder.resolve("c.cwa"), "no recording");
    Files.writeString(folder.resolve("study.yaml"), "models: [hildebrand-2014, freedson-1998]\n");
    try (OutputStream out = Files.newOutputStream(folder.resolve("manifest.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Manifest");
      String[] cells =
          "file participant_id placement a.gt3x 007 wrist b.agd 008 hip c.cwa 009 hip".split(" ");
      for (int i = 0; i < cells.length; i++) {
        sheet.value(i / 3, i % 3, cells[i]);
      }
    }
  }

  @Test
  void launcherAndSparkSubmitQuietlyGiveTheSameTables() throws IOException {
    Path embedded = folder.resolve("embedded");
    Path submitted = folder.resolve("submitted");
    for (Cli result :
        List.of(
            Child.run(Child.actilake(run(embedded))),
            Child.run(spark.submit(LOCAL, run(submitted))))) {
      assertThat(result.code()).as(result.err()).isEqualTo(3);
      assertThat(result.out()).contains("3 recordings (2 ok, 0 partial, 1 failed)");
      assertThat(result.err()).contains("c.cwa").doesNotContainPattern(SparkHome.LOG_LINE);
    }
    // The launcher says nothing if it cannot make its archive of classes.
    assertThat(SparkHome.JAR.resolveSibling("actilake.jsa")).isNotEmptyFile();
    Contents.of(submitted).assertSameAs(Contents.of(embedded));
    assertThat(new Duck(submitted).lines("SELECT DISTINCT participant_id, model FROM predictions"))
        .contains("007 hildebrand-2014", "008 freedson-1998");
    assertThat(new Duck(submitted).lines("SELECT version FROM runs").get(0))
        .matches("\\d+\\.\\d+\\.\\d+.*");
    Child.ok(spark.submit(LOCAL, run(submitted)));
  }

  @Test
  void oneRecordingNeedsNoSparkAndGivesTheSameTables() throws IOException {
    Path alone = folder.resolve("alone");
    Path submitted = folder.resolve("one-submitted");
    Path loaded = folder.resolve("classes.log");
    List<Object> run =
        List.of(
            "run",
            "--input",
            folder.resolve("a.gt3x"),
            "--set=models=all",
            "--set=placement=wrist",
            "--set=reference=hildebrand-2014",
            "--set=valid_day_min=1",
            "--lake");
    ProcessBuilder launcher = Child.actilake(run, alone);
    launcher.environment().put("ACTILAKE_JAVA_OPTS", "-Xlog:class+load:file=" + loaded);

    Child.ok(launcher);
    Child.ok(spark.submit(LOCAL, run, submitted));

    assertThat(Files.readString(loaded)).contains("RecordingTask").doesNotContain("DAGScheduler");
    assertThat(new Duck(alone).number("SELECT count(*) FROM agreement")).isPositive();
    Contents.of(submitted).assertSameAs(Contents.of(alone));
  }

  @Test
  void badSettingIsExitCodeTwoAndOneMessage() throws IOException {
    Path lake = folder.resolve("never");
    Cli result = Child.run(spark.submit(LOCAL, run(lake), "--set", "modles=all"));

    assertThat(result.code()).isEqualTo(2);
    // Java itself warns of the incubator module that spark-submit turns on.
    assertThat(result.err().lines().filter(line -> !line.contains("incubator")))
        .satisfiesExactly(
            error -> assertThat(error).startsWith("Error: ").contains("Did you mean 'models'?"),
            meaning -> assertThat(meaning).startsWith("  models: "));
    assertThat(lake).doesNotExist();
  }

  @Test
  void usersOwnJobGetsTheSourceAndTheFunctions() throws IOException {
    assertThat(
            spark.query(
                LOCAL,
                folder.resolve("a.gt3x"),
                List.of("SELECT samples, round(enmo_mg(x, y, z)) AS enmo FROM blocks")))
        .isEqualTo("{\"samples\":1800,\"enmo\":250.0}\n".repeat(2));
  }

  @Test
  void bundledLibrariesCannotClashWithAClusters() throws IOException {
    try (JarFile jar = new JarFile(SparkHome.JAR.toFile())) {
      // SQLite's native library finds its classes by name, so they cannot move.
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("io/actilake/") || name.startsWith("org/sqlite/"));
    }
  }

  private static List<Object> run(Path lake) {
    return List.of(
        "run",
        "--input",
        folder.resolve("manifest.xlsx"),
        "--config",
        folder.resolve("study.yaml"),
        "--lake",
        lake);
  }

  // Two minutes from 2024-03-14 10:00, in .NET ticks.
  private static void writeAgd(Path file) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(
          """
          CREATE TABLE settings (settingName TEXT, settingValue TEXT);
          INSERT INTO settings VALUES ('epochlength', '60');
          CREATE TABLE data (dataTimestamp INTEGER, axis1 REAL);
          INSERT INTO data VALUES (638460072000000000, 3000), (638460072600000000, 50);
          """);
    }
  }
}
