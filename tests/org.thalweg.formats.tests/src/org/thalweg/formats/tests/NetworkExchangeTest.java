package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.formats.load.NetworkReader;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.testing.Mutations;
import org.thalweg.testing.SiteBuilder;
import org.thalweg.testing.TestFiles;

/** A network with a drop, a curve, pumps and two pipes at its outfall, written and read again. */
class NetworkExchangeTest {
  private final SiteBuilder plan =
      new SiteBuilder("POLYGON ((900 1900, 1400 1900, 1400 2200, 900 2200, 900 1900))");

  @TempDir Path folder;

  @BeforeEach
  void lay() {
    Manhole junction = plan.manhole("Église&<2>", 1060, 2000);
    Manhole pumps = plan.manhole("MH3", 1120, 2010);
    Manhole chamber = plan.manhole("MH4", 1180, 2010);
    Manhole outfall = plan.outfall("OF1", 1240, 2010);
    lay("P1", plan.manhole("=MH1", 1000, 2000), junction, 0.2, -2, -2.4, 0.01);
    lay("P2", plan.manhole("MH5", 1060, 2050), junction, 0.2, -1.8, -2.1, 0.008);
    lay("P3", junction, pumps, 0.25, -3, -3.3, 0.016).getPipe().setBulge(-0.1);
    lay("P4", pumps, chamber, 0.15, -1.7, -1.2, 0.017).setForceMain(true);
    lay("P5", chamber, outfall, 0.15, -1.2, -1.6, 0.018).setForceMain(true);
    lay("P6", plan.manhole("MH6", 1240, 2060), outfall, 0.2, -2, -2.5, 0.001);
    plan.alternative().getDesign().getLiftStations().add(pumps);
    plan.alternative().setRules("reference-pumped");
    plan.alternative()
        .getLayout()
        .getManholes()
        .forEach(each -> each.setGround(each.getY() / 100 - 20.2));
  }

  private PipeDesign lay(
      String id, Manhole from, Manhole to, double size, double up, double down, double flow) {
    PipeDesign design = plan.design(plan.pipe(id, from, to), size, up, down);
    design.setFlow(flow);
    return design;
  }

  private Path export(String format) throws InputException {
    Path file = folder.resolve("plan." + Exporters.named(format).extensions().get(0));
    Exporters.export(format, plan.site(), plan.alternative(), file);
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "landxml, si, 1",
    "landxml, us, 0.3048",
    "swmm, si, 1",
    "swmm, us, 1",
    "swmm, si, 0.3048",
    "csv, us, 1",
    "xlsx, si, 1",
    "xlsx, us, 0.3048"
  })
  void survivesExportAndImport(String format, String units, double siteUnit) throws Exception {
    plan.alternative().getSettings().put("units", units);
    plan.site().setSourceUnit(siteUnit);
    Path file = export(format);

    assertSame(new NetworkReader(file).read(plan.site()).layout(), format);
    assertSame(new NetworkReader(file).readAlone(new NullProgressMonitor()).layout(), format);
  }

  @ParameterizedTest
  @CsvSource({"landxml, EPSG:2249", "swmm, EPSG:2249", "landxml, EPSG:4326", "swmm, EPSG:4326"})
  void survivesInAProjectedSite(String format, String own) throws Exception {
    boolean feet = own.equals("EPSG:2249");
    String plane = feet ? "EPSG:26986" : "EPSG:32619";
    plan.site().setCrs(plane);
    plan.site().setSourceCrs(own);
    plan.site().setSourceUnit(feet ? 1200.0 / 3937 : 1);
    for (Manhole manhole : plan.alternative().getLayout().getManholes()) {
      manhole.setX(manhole.getX() + (feet ? 230_000 : 323_000));
      manhole.setY(manhole.getY() + (feet ? 899_000 : 4_691_000));
    }

    NetworkReader.Result read =
        new NetworkReader(export(format)).readAlone(new NullProgressMonitor());

    assertThat(read.site().getCrs()).isEqualTo(plane);
    assertSame(read.layout(), format);
  }

  private void assertSame(Layout read, String format) {
    Layout layout = plan.alternative().getLayout();
    assertThat(read.getManholes()).hasSameSizeAs(layout.getManholes());
    assertThat(read.getPipes()).hasSameSizeAs(layout.getPipes());
    Network network = Network.of(read);
    for (PipeDesign sized : plan.alternative().getDesign().getPipes()) {
      Pipe original = sized.getPipe();
      Pipe pipe =
          read.getPipes().stream()
              .filter(each -> each.getId().equals(original.getId()))
              .findFirst()
              .orElseThrow();
      assertSame(pipe.getFrom(), original.getFrom());
      assertSame(pipe.getTo(), original.getTo());
      assertThat(pipe.isExisting() && pipe.isPreloaded()).isTrue();
      assertThat(pipe.isExistingForceMain()).isEqualTo(sized.isForceMain());
      assertThat(pipe.getLockedDiameter()).isCloseTo(sized.getDiameter(), within(1e-5));
      assertThat(pipe.getLockedInvertUp()).isCloseTo(sized.getInvertUp(), within(1e-5));
      assertThat(pipe.getLockedInvertDown()).isCloseTo(sized.getInvertDown(), within(1e-5));
      double above =
          network.upstream(pipe.getFrom()).stream()
              .mapToDouble(each -> each.getFrom().getInflow())
              .sum();
      assertThat(above + pipe.getFrom().getInflow()).isCloseTo(sized.getFlow(), within(1e-8));
      if (!format.equals("xlsx")) {
        assertThat(pipe.getBulge()).isCloseTo(original.getBulge(), within(1e-4));
      }
    }
  }

  private void assertSame(Manhole read, Manhole original) {
    assertThat(read.getId()).isEqualTo(original.getId());
    assertThat(read.getKind()).isEqualTo(original.getKind());
    assertThat(Network.distance(read, original)).isLessThan(1e-3);
    assertThat(read.getGround()).isCloseTo(original.getGround(), within(1e-4));
    assertThat(read.isExistingPumps()).isEqualTo(original.getId().equals("MH3"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.001, 0.3048, 0.9144, 1200.0 / 3937})
  void landXmlIsValid(double siteUnit) throws Exception {
    Path schema = TestFiles.shared("formats/landxml/LandXML-1.2.xsd");
    plan.site().setSourceUnit(siteUnit);
    plan.site().setCrs(siteUnit == 1 ? "EPSG:32619" : null);
    SchemaFactory schemas = SchemaFactory.newDefaultInstance();
    schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    schemas.setFeature("http://apache.org/xml/features/validation/schema-full-checking", false);

    schemas
        .newSchema(schema.toFile())
        .newValidator()
        .validate(new StreamSource(export("landxml").toFile()));
  }

  @Test
  void landXmlPutsNorthingFirstInTheSitesOwnUnit() throws Exception {
    plan.site().setSourceUnit(0.3048);

    assertThat(export("landxml"))
        .content()
        .contains(
            "linearUnit=\"foot\"", "<Center>6561.67979 3280.839895</Center>", "diameter=\"7.874\"");
  }

  /** Colebrook-White with ks = 1.5 mm gives 200 mm at 1:150 a velocity of 0.86 m/s when full. */
  @Test
  void swmmGetsMetresItsMapAndAnEquivalentRoughness() throws Exception {
    plan.alternative().setRules("uk-foul");

    assertThat(export("swmm"))
        .content()
        .containsPattern("P1 +CIRCULAR +0.2 ")
        .containsPattern("P1 +=MH1 +\\S+ +60.00133 +0.012[89]")
        .containsPattern("=MH1 +1000.0000 +2000.0000")
        .containsPattern("Église&<2> +FLOW +\"\" +FLOW +1 +1 +-2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"landxml", "swmm"})
  void isTheSameInADecimalCommaLocale(String format) throws Exception {
    String usual = Files.readString(export(format)).replaceFirst(" date=\\S+", "");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Files.readString(export(format)).replaceFirst(" date=\\S+", "")).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"landxml", "swmm"})
  void aStaleDesignIsRefused(String format) {
    plan.alternative().getDesign().setStale(true);

    assertThatThrownBy(() -> export(format)).hasMessageContaining("Design the plan");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"landxml, plan.xml", "swmm, plan.inp", "csv, plan.csv", "csv, plan-manholes.csv"})
  void aDamagedFileEndsInAResultOrAClearError(String format, String name) throws Exception {
    export(format);

    Mutations.check(folder.resolve(name), 150, file -> new NetworkReader(file).read(plan.site()));
    Mutations.check(
        folder.resolve(name),
        40,
        file -> new NetworkReader(file).readAlone(new NullProgressMonitor()));
  }
}
