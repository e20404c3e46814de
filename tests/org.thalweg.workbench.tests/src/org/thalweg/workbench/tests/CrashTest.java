package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;

/** Starts whole processes, since only a process can be killed or locked out. */
class CrashTest extends PlanCase {
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endTheProcesses() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void aSecondProcessGivesWayAndWorkSurvivesAKilledOne() throws IOException, InputException {
    Path plan = folder.resolve("plan.sewer");
    SewerFile.save(Sites.street(), plan);
    Path copies = workspace().resolve(".metadata/.plugins/org.thalweg.workbench/recovery");

    Process editing = start("edit", plan.toString());
    Ui.waitUntil(
        "a recovery copy is written", () -> RecoveryTest.count(copies) > 0 || !editing.isAlive());
    assertThat(editing.isAlive()).as(output("edit")).isTrue();

    assertThat(exitStatus(start("give up"))).isEqualTo(2);
    assertThat(output("give up")).contains("is in use by another Thalweg");

    Path other = folder.resolve("handed over.sewer");
    SewerFile.save(Sites.street(), other);
    assertThat(exitStatus(start("hand over", other.toString()))).as(output("hand over")).isZero();
    Ui.waitUntil(
        "the first opens the plan",
        () -> Files.exists(ScriptedUser.receipt(other)) || !editing.isAlive());
    assertThat(ScriptedUser.receipt(other)).exists();

    editing.destroyForcibly().onExit().join();
    assertThat(middle(SewerFile.load(plan)).getX()).isEqualTo(FIRST_X);

    assertThat(exitStatus(start("recover", plan.toString()))).as(output("recover")).isZero();
    assertThat(middle(SewerFile.load(plan)).getX()).isEqualTo(ScriptedUser.MOVED_X);
    assertThat(copies).isEmptyDirectory();
    assertThat(output("recover"))
        .as("errors logged up to the exit")
        .doesNotContainPattern("!ENTRY \\S+ 4 ");
  }

  /** With the bundles of this test run, and a configuration area and a workspace of their own. */
  private Process start(String script, String... files) throws IOException {
    Path configuration =
        folder.resolve(started.stream().anyMatch(Process::isAlive) ? "second" : "first");
    Path settings = Files.createDirectories(configuration).resolve("config.ini");
    Files.write(
        settings,
        Files.readAllBytes(
            new File(Platform.getConfigurationLocation().getURL().getFile(), "config.ini")
                .toPath()));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-D" + ScriptedUser.SCRIPT + "=" + script,
                "-jar",
                System.getProperty("java.class.path"),
                "-install",
                System.getProperty("osgi.install.area"),
                "-configuration",
                configuration.toString(),
                "-dev",
                System.getProperty("osgi.dev"),
                "-data",
                workspace().toString(),
                "-product",
                Platform.getProduct().getId(),
                "-application",
                ScriptedUser.ID,
                "-consoleLog"));
    if (Platform.OS.isMac()) {
      command.add(1, "-XstartOnFirstThread");
    }
    command.addAll(List.of(files));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(script + ".log").toFile())
            .start();
    started.add(process);
    return process;
  }

  private Path workspace() {
    return folder.resolve("my projects");
  }

  private String output(String script) throws IOException {
    return Files.readString(folder.resolve(script + ".log"));
  }

  private static int exitStatus(Process process) {
    Ui.waitUntil("the process ends", () -> !process.isAlive());
    return process.exitValue();
  }
}
