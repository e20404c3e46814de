package org.thalweg.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Rule;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.Importers;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Alternative;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.SiteBuilder;

/** A plug-in that breaks its contract is named, and harms nothing. */
class CarelessPluginTest {
  private static final String ROAD = "POLYGON ((0 0, 100 0, 100 10, 0 10, 0 0))";
  private static final String DECLARATIONS =
      """
      <plugin>
        <extension point='org.thalweg.formats.importers'>
          <importer id='careless' class='@' extensions='odd' reads='streets,terrain'/>
        </extension>
        <extension point='org.thalweg.formats.exporters'>
          <exporter id='careless' class='@'><setting id='deed' type='text'/></exporter>
        </extension>
        <extension point='org.thalweg.engineering.ruleChecks'>
          <check id='first' name='First' class='@'><setting id='deed' type='text'/></check>
          <check id='second' name='Second' class='@'><setting id='deed' type='text'/></check>
        </extension>
      </plugin>
      """
          .replace("@", Careless.class.getName());

  private final SiteBuilder street = new SiteBuilder(ROAD);
  private final Pipe pipe =
      street.pipe("P1", street.manhole("M1", 10, 5), street.outfall("O", 90, 5));
  private final Site site = street.site();
  private final Alternative plan = street.alternative();
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path home;

  /** The one bundle that a format requires must bring the rules, the model and monitors. */
  @BeforeEach
  void install() throws Exception {
    install("org.thalweg.formats");
  }

  @AfterEach
  void unloadAll() {
    new PluginFolder(home.resolve("none")).load();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line NaN 2000 5 | NaN as the x of vertex 2 of shape 1 on the layer 'curbs', near (1000, 2000)
          line 1100 -Infinity 5 | -Infinity as the y of vertex 2
          line 1100 1e300 5 | 1.0E300 as the y of vertex 2
          line 1100 2010 Infinity | Infinity as the height of vertex 2 of shape 1 on the layer 'curbs', near (1100, 2010)
          surface NaN 2100 5 | NaN as the x of vertex 2 of the surface 'ground'
          grid NaN 0 16 | NaN as the origin or the cell size
          """)
  void anImpossibleFigureIsRefusedWithItsPlace(String content, String cause) throws Exception {
    Path file = Files.writeString(home.resolve("town.odd"), content);

    assertThatThrownBy(() -> Importers.inspect(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("town.odd: ", cause, "Correct the file", "com.example.careless");
  }

  @Test
  void aHeightMayBeUnknown() throws Exception {
    Path file = Files.writeString(home.resolve("town.odd"), "line 1100 2010 NaN");

    assertThat(Importers.inspect(file).layers()).containsOnlyKeys("curbs");
  }

  @ParameterizedTest
  @CsvSource({"3, 3 heights for 16 cells", "-1, NegativeArraySizeException"})
  void aGridThatFailsLaterIsStillBlamed(int count, String cause) throws Exception {
    Path curbs =
        Files.writeString(home.resolve("road.txt"), "CR Line 0 0 0 30 0 0\nCR Line 0 9 0 30 9 0\n");
    Path grid = Files.writeString(home.resolve("ground.odd"), "grid 0 0 " + count);

    assertThatThrownBy(() -> SiteReader.read(curbs, new ImportOptions().terrain(grid)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("ground.odd: ", cause, "com.example.careless");
  }

  @ParameterizedTest
  @CsvSource({"move, 'x'' of M1'", "hide, 'x'' of M1'", "clear, pipes", "rename, name"})
  void aCheckThatChangesThePlanFailsAndTheNextSeesItWhole(String deed, String what)
      throws Exception {
    plan.getSettings().put("check.first.deed", deed);
    Site before = EcoreUtil.copy(site);

    assertThat(findings())
        .filteredOn(Finding::isError)
        .extracting(Finding::message)
        .contains("Second: starts at 10.0")
        .filteredOn(message -> message.contains("failed"))
        .singleElement()
        .asString()
        .contains("'first'", "tried to change '" + what, "com.example.careless");
    assertThat(EcoreUtil.equals(before, site)).isTrue();
  }

  @Test
  void findingsPointAtTheUsersOwnPipes() throws Exception {
    assertThat(findings()).flatExtracting(Finding::subjects).containsExactly(pipe, pipe);
  }

  @Test
  void anExporterThatChangesThePlanFails() {
    Site before = EcoreUtil.copy(site);

    for (String deed : List.of("move", "hide")) {
      assertThatThrownBy(() -> export(deed))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("tried to change 'x' of M1", "com.example.careless");
    }
    assertThat(EcoreUtil.equals(before, site)).isTrue();
  }

  @Test
  void aShapeThatIsMovedInPlaceIsNotTheUsers() throws Exception {
    plan.getSettings().put("check.first.deed", "shift");

    assertThat(findings()).hasSize(2);
    assertThat(export("shift")).containsExactly(home.resolve("out"));
    assertThat(warnings).containsExactly("It has 1 alternatives.");
    assertThat(site.getNeighborhood().getCorridor().toText()).isEqualTo(ROAD);
  }

  @Test
  void aBundleThatIsNotRequiredIsToldByTheClassThatIsLacking() throws Exception {
    install("org.thalweg.planning");

    assertThatThrownBy(() -> export(""))
        .hasMessageContaining("cannot find the class org.thalweg.formats.");
  }

  private List<Finding> findings() throws InputException {
    return PlanChecker.check(site, plan, RuleSets.of(plan)).stream()
        .filter(finding -> finding.rule() == Rule.PLUGIN)
        .toList();
  }

  private List<Path> export(String deed) throws InputException {
    Format<Exporter> format = Exporters.named("careless");
    return Exporters.export(
        format,
        ExportRequest.of(site, plan, home.resolve("out"))
            .withSettings(format.settings(Map.of("deed", deed)))
            .withWarnings(warnings::add));
  }

  private void install(String required) throws Exception {
    String manifest =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: com.example.careless;singleton:=true
        Require-Bundle: %s
        """
            .formatted(required);
    Path jar = Files.createTempFile(home, "careless", ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = Careless.class.getResourceAsStream("Careless.class")) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(manifest.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("plugin.xml"));
      zip.write(DECLARATIONS.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("org/thalweg/plugins/Careless.class"));
      code.transferTo(zip);
    }
    assertThat(new PluginFolder(home.resolve("plugins")).install(jar).fault()).isEmpty();
  }
}
