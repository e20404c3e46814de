package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.Stage;

/** What all commands share. */
class CliTest {
  @Test
  void helpAndVersionAreResults() {
    Run help = Run.of("plan", "--help");

    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("--outfall", "--terrain", "Example:", "Exit status:");
    assertThat(Run.of("--help").out()).contains("plan", "check", "export", "solvers", "workbench");
    assertThat(Run.of("--version").out().strip()).matches("Thalweg \\d+\\.\\d+\\.\\d+");
  }

  @Test
  void badUsageExitsTwoAndPointsToTheHelp() {
    Run.of("paln").assertRefused("no command 'paln'", "plan, ", "See 'thalweg --help'");
    Run.of("plan", "curbs.txt").assertRefused("--outfall", "--out", "See 'thalweg plan --help'");
    Run.of("check", "@gone.sewer").assertRefused("@gone.sewer: cannot be read");
  }

  @Test
  void solversListsEverySolverWithItsBundleAndSettings() {
    Run run = Run.of("solvers");

    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsPattern("frontier \\(default\\) +org.thalweg.placement")
        .contains("ten-states (default)", "dxf (.dxf)", "svg (.svg)");
    for (Stage<?> stage : Stage.ALL) {
      assertThat(Run.of("plan", "--help").out()).contains("--" + stage.option());
      SolverCatalog.solvers(stage)
          .forEach(
              solver ->
                  solver
                      .settings()
                      .forEach(
                          setting ->
                              assertThat(run.out())
                                  .contains("--set " + solver.key(setting) + "=")));
    }
  }

  @Test
  void aBugExitsThreeAndKeepsItsTraceOffTheScreen() throws Exception {
    StringWriter err = new StringWriter();

    assertThat(Failures.of(new IllegalStateException("broken"), new PrintWriter(err))).isEqualTo(3);

    Path trace = Path.of(err.toString().replaceFirst("(?s).* are in ", "").strip());
    assertThat(err.toString()).contains("broken").doesNotContain("\tat ");
    assertThat(trace).content().contains("\tat ");
    Files.delete(trace);
  }

  @Test
  void argumentsThatEquinoxKnowsAreHiddenFromIt() {
    List<String> arguments = List.of("-data", "", "a b", "-vmargs", "\"é\"");

    assertThat(Arguments.wrap(arguments)).noneMatch(argument -> argument.startsWith("-"));
    assertThat(Arguments.unwrap(Arguments.wrap(arguments))).isEqualTo(arguments);
  }

  @Test
  void onlySavedPlansOpenTheWorkbench() {
    assertThat(Starter.opensWorkbench(List.of())).isTrue();
    assertThat(Starter.opensWorkbench(List.of("Elm.SEWER"))).isTrue();
    assertThat(Starter.opensWorkbench(List.of("check", "elm.sewer"))).isFalse();
  }

  @Test
  void aConfigurationAreaIsKeptUntilTheProductChanges(@TempDir Path folder) throws Exception {
    Path plugins = Files.createDirectories(folder.resolve("home/plugins"));
    Path cached;
    try (ConfigurationArea area =
        ConfigurationArea.claim(folder.resolve("cache"), plugins.getParent())) {
      cached = Files.createFile(area.folder().resolve("state"));
    }

    ConfigurationArea.claim(folder.resolve("cache"), plugins.getParent()).close();
    assertThat(cached).exists();
    Files.setLastModifiedTime(plugins, FileTime.fromMillis(0));
    ConfigurationArea.claim(folder.resolve("cache"), plugins.getParent()).close();
    assertThat(cached).doesNotExist();
  }

  @Test
  void aTerminalGetsOneLineThatIsErasedBeforeAWarning() {
    StringWriter err = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(err), true)) {
      progress.beginTask("Planning", 2);
      progress.warn("steep");
      progress.worked(1);
    }

    assertThat(err.toString())
        .containsPattern(" \rwarning: steep")
        .contains("[##########..........] Planning")
        .endsWith(" \r");
  }
}
