package io.actilake.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.actilake.testing.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to install. Both start from the last commit, not from the work tree. */
class ReleaseDrill {
  @TempDir static Path folder;
  private static Path clone;

  @BeforeAll
  static void cloneTheRepository() throws IOException {
    clone = folder.resolve("a clone");
    Child.ok(Child.command("git", "clone", "--quiet", Child.HOME.toUri(), clone));
  }

  @Test
  void demoRunsFromAClone() throws IOException {
    assertDemoRuns(clone, folder.resolve("from-clone"));
    assertThat(Child.ok(Child.command("git", "-C", clone, "status", "--porcelain")).out())
        .isEmpty();
  }

  @Test
  void demoRunsFromTheReleaseArchiveWithoutABuild() throws IOException {
    Child.ok(
        Child.command("mvn", "-B", "-q", "-Prelease", "-Dquick", "-DskipTests", "package")
            .directory(clone.toFile()));
    Path target = clone.resolve("spark-jobs/target");
    String archive =
        Contents.names(target).stream()
            .filter(name -> name.endsWith(".tar.gz"))
            .findFirst()
            .orElseThrow();
    Path unpacked = Files.createDirectory(folder.resolve("a release"));
    Child.ok(
        Child.command(
            "tar", "-xzf", target.resolve(archive), "-C", unpacked, "--strip-components=1"));
    List<String> shipped = Contents.names(unpacked);

    assertDemoRuns(unpacked, folder.resolve("from-release"));
    // The launcher adds its archive of classes, and nothing else.
    assertThat(Contents.names(unpacked))
        .filteredOn(name -> !name.startsWith("lib/actilake.jsa"))
        .isEqualTo(shipped)
        .contains("LICENSE", "scripts/submit", "docs/operations.md");
  }

  private static void assertDemoRuns(Path home, Path out) throws IOException {
    ProcessBuilder demo = Child.command(home.resolve("scripts/actilake"), "demo", "--out", out);
    demo.environment().remove("ACTILAKE_JAVA_OPTS");

    assertThat(Child.ok(demo.directory(folder.toFile())).out()).contains("12 ok");
    assertThat(
            new Duck(out.resolve("lake"))
                .number("SELECT count(DISTINCT participant_id) FROM weeks"))
        .isEqualTo(6);
  }
}
