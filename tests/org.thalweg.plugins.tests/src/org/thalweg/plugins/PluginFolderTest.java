package org.thalweg.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engineering.RuleSets;
import org.thalweg.formats.load.Importers;
import org.thalweg.model.io.InputException;

class PluginFolderTest {
  private static final String POINT = "org.thalweg.planning.edgeSelection";
  private static final String SOLVER =
      "<plugin><extension point='"
          + POINT
          + "'><solver id='house' class='a.B'/></extension></plugin>";

  @TempDir Path home;
  private PluginFolder folder;

  @BeforeEach
  void chooseFolder() {
    folder = new PluginFolder(home.resolve("mes modules à moi"));
  }

  @AfterEach
  void unloadAll() {
    new PluginFolder(home.resolve("none")).load();
  }

  @Test
  void anInstalledPluginIsInUseAtOnceAndUntilItIsRemoved() throws Exception {
    Plugin plugin = folder.install(solver("1.0.0", "Require-Bundle: org.thalweg.planning"));

    assertThat(plugin.fault()).isEmpty();
    assertThat(plugin.adds()).containsExactly("Edge selection: house");
    assertThat(edgeSelectors()).contains("house");

    folder.remove("com.example.house");

    assertThat(folder.path()).isEmptyDirectory();
    assertThat(edgeSelectors()).doesNotContain("house").contains("shortest-path");
  }

  @Test
  void installingReplacesAnyOtherVersion() throws Exception {
    folder.install(solver("2.0.0"));
    assertThat(folder.install(solver("1.5.0")).isInUse()).isTrue();

    assertThat(folder.load()).extracting(Plugin::version).containsExactly("1.5.0");
    assertThat(edgeSelectors()).containsOnlyOnce("house");
  }

  @Test
  void installingAJarFromTheFolderItselfKeepsIt() throws Exception {
    Path copy = folder.install(solver("1.0.0")).file();

    assertThat(folder.install(copy).isInUse()).isTrue();
  }

  @Test
  void ofTwoVersionsDroppedInTheNewerIsUsed() throws Exception {
    drop(solver("1.10.0"), "b.JAR");
    drop(solver("1.9.0"), "a.jar");

    assertThat(folder.load())
        .extracting(Plugin::fault)
        .containsExactly("b.JAR is used in its place. Remove this one.", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Require-Bundle: com.example.gone | needs the plug-in com.example.gone, which is not installed
          Require-Bundle: org.thalweg.planning;bundle-version="[7,8)" | org.thalweg.planning from 7.0.0 to before 8.0.0, and this is version
          Import-Package: com.example.maths;version="2.1" | the package com.example.maths 2.1.0 or later
          Bundle-RequiredExecutionEnvironment: JavaSE-99 | needs Java 99
          Import-Package: a,a | cannot be loaded
          """)
  void oneThatCannotResolveIsListedWithTheReason(String header, String reason) throws Exception {
    assertThat(folder.install(solver("1.0.0", header)).fault()).contains(reason);
    assertThat(edgeSelectors()).doesNotContain("house");
  }

  @Test
  void aPluginFollowsTheOneThatItNeeds() throws Exception {
    folder.install(solver("1.0.0", "Require-Bundle: com.example.maths"));
    folder.install(jar("", "Bundle-SymbolicName: com.example.maths"));
    assertThat(edgeSelectors()).contains("house");

    folder.remove("com.example.maths");
    assertThat(edgeSelectors()).doesNotContain("house");

    folder.install(jar("", "Bundle-SymbolicName: com.example.maths", "Require-Bundle: gone"));
    assertThat(folder.load().get(0).fault()).contains("com.example.maths, which is not in use");
  }

  @Test
  void whatIsNoPluginIsRefusedAndNotCopied() throws Exception {
    refused(Files.writeString(home.resolve("notes.jar"), "text"), "not a jar");
    refused(home.resolve("absent.jar"), "no such file");
    refused(jar("", "Created-By: hand"), "no Bundle-SymbolicName");
    refused(jar(SOLVER, "Bundle-SymbolicName: a"), ";singleton:=true");
    refused(jar("<plugin>\n<a>\n</plugin>", "Bundle-SymbolicName: a;singleton:=true"), "line 3");
    refused(solver("one"), "Bundle-Version is 'one'");
    assertThat(folder.path()).doesNotExist();
  }

  @Test
  void aBrokenJarSparesTheOthersAndCanBeRemovedByName() throws Exception {
    folder.install(solver("1.0.0"));
    Files.writeString(folder.path().resolve("broken.jar"), "text");

    assertThat(folder.load()).extracting(Plugin::isInUse).containsExactly(false, true);
    assertThat(folder.remove("broken.jar")).hasSize(1);
    assertThatThrownBy(() -> folder.remove("broken.jar"))
        .hasMessageContaining("Choose one of: com.example.house");
  }

  @Test
  void theProductsOwnBundlesAreNeverReplaced() throws Exception {
    drop(jar("", "Bundle-SymbolicName: org.thalweg.model", "Bundle-Version: 9"), "model.jar");

    assertThat(folder.load().get(0).fault()).contains("Thalweg has its own org.thalweg.model");
  }

  @Test
  void aMisspeltExtensionPointIsNamed() throws Exception {
    Path jar =
        jar(SOLVER.replace("Selection", "Selector"), "Bundle-SymbolicName: a;singleton:=true");

    assertThat(folder.install(jar).adds().get(0)).contains("no extension point", "edgeSelector");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          planning.design | id='dp' class='a.B' | another has the id dp, in org.thalweg.design
          formats.exporters | id='svg' class='a.B' | another has the id svg, in org.thalweg.formats
          engineering.ruleSets | id='ten-states' class='a.B' | another has the id ten-states
          formats.importers | class='a.B' | has no id
          planning.design | id='house' class='a.Misspelt' | has no class a.Misspelt
          planning.design | id='house' class='a.Newer' | built for Java 99
          """)
  void anExtensionThatCannotBeUsedIsListedWithTheReason(
      String point, String attributes, String reason) throws Exception {
    assertThat(install(point, attributes).adds())
        .singleElement()
        .asString()
        .contains("cannot be used", reason);
  }

  @Test
  void aRuleSetCannotTakeThePlaceOfATemplate() throws Exception {
    install("engineering.ruleSets", "id='ten-states' file='absent.rules'");

    assertThat(RuleSets.named("ten-states").bundle()).isEqualTo("org.thalweg.engineering");
  }

  @Test
  void anImporterGetsItsFilesThoughTheyLookLikeATableAndIsBlamedForItsFaults() throws Exception {
    install("formats.importers", "id='house' class='a.B' extensions='str' reads='streets'");
    Path file =
        Files.writeString(home.resolve("a.str"), "0,0,150,0\n150,0,150,120\n150,120,0,120\n");

    assertThat(Importers.formatOf(file).id()).isEqualTo("house");
    assertThat(Importers.formatOf(Files.copy(file, home.resolve("a.dat"))).id())
        .isEqualTo("points");
    assertThatThrownBy(() -> Importers.inspect(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'house' failed", "com.example.house");
  }

  private Plugin install(String point, String attributes) throws Exception {
    String declarations =
        "<plugin><extension point='org.thalweg.%s'><any %s/></extension></plugin>"
            .formatted(point, attributes);
    return folder.install(
        jar(declarations, "Bundle-SymbolicName: com.example.house;singleton:=true"));
  }

  private void refused(Path jar, String reason) {
    assertThatThrownBy(() -> folder.install(jar))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(jar.toString(), reason);
  }

  private void drop(Path jar, String name) throws IOException {
    Files.copy(jar, Files.createDirectories(folder.path()).resolve(name));
  }

  private static List<String> edgeSelectors() {
    return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
        .map(element -> element.getAttribute("id"))
        .toList();
  }

  private Path solver(String version, String... headers) throws IOException {
    return jar(
        SOLVER,
        "Bundle-SymbolicName: com.example.house;singleton:=true",
        "Bundle-Version: " + version,
        String.join("\n", headers));
  }

  private Path jar(String declarations, String... headers) throws IOException {
    Path file = Files.createTempFile(home, "plugin", ".jar");
    String manifest =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n" + String.join("\n", headers) + "\n";
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(manifest.getBytes(StandardCharsets.UTF_8));
      if (!declarations.isEmpty()) {
        zip.putNextEntry(new ZipEntry("plugin.xml"));
        zip.write(declarations.getBytes(StandardCharsets.UTF_8));
        // Only as much of a class as tells its release of Java.
        zip.putNextEntry(new ZipEntry("a/B.class"));
        zip.write(HexFormat.of().parseHex("cafebabe0000003d"));
        zip.putNextEntry(new ZipEntry("a/Newer.class"));
        zip.write(HexFormat.of().parseHex("cafebabe0000008f"));
      }
    }
    return file;
  }
}
