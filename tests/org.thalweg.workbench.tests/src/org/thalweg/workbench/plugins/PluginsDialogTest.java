package org.thalweg.workbench.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Site;
import org.thalweg.plugins.PluginFolder;
import org.thalweg.workbench.solving.SolveDialogs;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.tests.WorkbenchCase;
import org.thalweg.workbench.views.Plans;

class PluginsDialogTest extends WorkbenchCase {
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: com.example.quarry;singleton:=true
      Bundle-Version: 1.2.3
      Require-Bundle: %s
      """;
  private static final String COSTS =
      """
      <plugin><extension point="org.thalweg.engineering.costModels">
        <costModel id="granite" name="Granite" class="a.B" description="Hard digging.">
          <setting id="price" name="Price of granite" type="number" default="120"/>
        </costModel>
      </extension></plugin>
      """;

  @AfterEach
  void unloadAll() {
    new PluginFolder(folder.resolve("none")).load();
  }

  @Test
  void anInstalledModelAndItsSettingAreOfferedAtOnceUntilItIsRemoved() throws IOException {
    Path jar = jar(folder, "org.thalweg.engineering");
    manage(
        shell -> {
          ((PluginsDialog) shell.getData()).install(jar);
          assertThat(rows(shell)).containsExactly("com.example.quarry 1.2.3 In use");
        });
    Map<String, String> given = Map.of("cost-model", "granite", "cost-model.price", "75");
    assertThat(
            SolveDialogs.ask(
                dialogs,
                given,
                shell ->
                    assertThat(Ui.all(shell, Label.class))
                        .anyMatch(label -> label.getText().equals("Price of granite"))))
        .containsAllEntriesOf(given);

    manage(
        shell -> {
          dialogs.expect("Plug-ins", "Delete");
          Ui.press(shell, "Remove");
          assertThat(rows(shell)).isEmpty();
        });
    assertThat(
            SolveDialogs.ask(
                dialogs,
                given,
                shell ->
                    assertThat(Ui.all(shell, Label.class))
                        .anyMatch(
                            label -> label.getText().contains("\"granite\" is not installed"))))
        .doesNotContainKeys("cost-model", "cost-model.price");
  }

  @Test
  void anOpenPlanLearnsOfAPluginAtOnce() throws IOException {
    Site site = Plans.tee();
    site.getAlternatives().get(0).getSettings().put("cost-model", "granite");
    PlanDocument document = open(site).document();
    String missing = document.rulesFault().orElseThrow();
    Path jar = jar(folder, "org.thalweg.engineering");
    manage(shell -> ((PluginsDialog) shell.getData()).install(jar));
    assertThat(document.rulesFault().orElseThrow()).as("its class is sought").isNotEqualTo(missing);
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void aPluginThatDoesNotResolveIsListedWithTheReason() throws IOException {
    jar(Files.createDirectory(folder.resolve("plugins")), "com.example.gone");
    manage(
        shell -> {
          assertThat(rows(shell)).containsExactly("com.example.quarry 1.2.3 Not in use");
          assertThat(Ui.all(shell, Text.class).get(0).getText()).contains("com.example.gone");
        });
  }

  private void manage(Consumer<Shell> use) {
    dialogs.expect("Plug-ins", use.andThen(shell -> Ui.press(shell, "Close")));
    new PluginsDialog(
            page().getWorkbenchWindow().getShell(), new PluginFolder(folder.resolve("plugins")))
        .open();
  }

  private static List<String> rows(Shell shell) {
    return Stream.of(Ui.all(shell, Table.class).get(0).getItems())
        .map(row -> String.join(" ", row.getText(0), row.getText(1), row.getText(2)))
        .toList();
  }

  private static Path jar(Path place, String needs) throws IOException {
    Path jar = place.resolve("quarry.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(MANIFEST.formatted(needs).getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("plugin.xml"));
      zip.write(COSTS.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }
}
