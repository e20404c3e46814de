package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Triangle;
import org.thalweg.formats.HeightSurface;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.landxml.LandXmlImporter;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.testing.Mutations;
import org.thalweg.testing.SiteBuilder;
import org.thalweg.testing.TestFiles;

/** Alignments, surfaces, points, units and coordinate systems in LandXML. */
class LandXmlImportTest extends ReaderBase {
  private static final String METRES = "<Units><Metric linearUnit='meter'/></Units>";
  private static final String STREET =
      alignment("<Line><Start>10 0</Start><End>10 100</End></Line>");

  private static String landXml(String sections) {
    return "<?xml version='1.0'?>\n<LandXML xmlns='http://www.landxml.org/schema/LandXML-1.2'>\n"
        + sections
        + "\n</LandXML>";
  }

  private static String alignment(String elements) {
    return "<Alignments><Alignment name='main'><CoordGeom>\n"
        + elements
        + "\n</CoordGeom></Alignment></Alignments>";
  }

  /** A square, folded along a diagonal that is so much higher than its other corners. */
  private static String surface(String name, int ridge) {
    return """
        <Surfaces><Surface name='%s'><Definition surfType='TIN'><Pnts>
        <P id='5'>0 0 %2$s</P><P id='6'>0 100 20</P><P id='7'>100 100 %2$s</P><P id='9'>100 0 20</P><P id='10'>50 200 20</P>
        </Pnts><Faces><F>5 6 7</F><F>5 7 9</F><F i='1'>6 10 7</F></Faces></Definition></Surface></Surfaces>
        """
        .formatted(name, 20 + ridge);
  }

  private Geometry line(String elements) throws Exception {
    return shapes("a.xml", landXml(METRES + alignment(elements)));
  }

  @ParameterizedTest
  @CsvSource({
    "ccw, <Center>50 0</Center>, 0.5",
    "cw, <Center>50 0</Center>, 1.5",
    "ccw, , 0.5",
    "cw, , 1.5"
  })
  void aCurveTurnsAsItSays(String rot, String centre, double halfTurns) throws Exception {
    double length = halfTurns * Math.PI * 50;
    Geometry curve =
        line(
            "<Curve rot='%s' radius='50' length='%s'><Start>0 0</Start>%s<End>50 50</End></Curve>"
                .formatted(rot, length, Objects.toString(centre, "")));

    assertThat(curve.getLength()).isCloseTo(length, within(0.03));
    assertThat(curve.getCoordinates())
        .allMatch(at -> Math.abs(at.distance(new Coordinate(0, 50)) - 50) < 1e-6);
  }

  /** Tables of the Fresnel integrals give C(1), S(1) and C(0.5), S(0.5). */
  @ParameterizedTest
  @CsvSource({
    "ccw, INF, 31.830989, 0 0, 43.82591 77.98934",
    "cw, 31.830989, INF, 43.82591 77.98934, 0 0"
  })
  void aSpiralIsAClothoid(String rot, String first, String last, String start, String end)
      throws Exception {
    Geometry spiral =
        line(
            "<Spiral rot='%s' length='100' radiusStart='%s' radiusEnd='%s' spiType='clothoid'><Start>%s</Start><End>%s</End></Spiral>"
                .formatted(rot, first, last, start, end));

    assertThat(spiral.distance(SiteBuilder.geometry("POINT (49.23442 6.47324)"))).isLessThan(0.01);
    assertThat(spiral.getLength()).isCloseTo(100, within(0.02));
  }

  @Test
  void elementsAreJoinedAndMayNameLaterPoints() throws Exception {
    String elements =
        "<Line><Start pntRef='a'/><End>0 10</End></Line><IrregularLine><Start>0 10</Start><End pntRef='b'/><PntList2D>0 10 5 20</PntList2D></IrregularLine><Chain>b c</Chain>";
    String points =
        "<CgPoints><CgPoint name='a'>0 0</CgPoint><CgPoints><CgPoint name='b'>5 30</CgPoint><CgPoint name='c'>9 30</CgPoint><CgPoint pntRef='a'/></CgPoints></CgPoints>";
    ImportedSite site = read("a.xml", landXml(alignment(elements) + points + METRES));

    assertThat(site.drawing().getKind()).isEqualTo(DrawingKind.CENTRELINES);
    assertThat(site.drawing().getGeometry().getGeometryN(0).toText())
        .isEqualTo("LINESTRING (0 0, 10 0, 20 5, 30 5, 30 9)");
  }

  @ParameterizedTest
  @CsvSource({"foot, 609600", "USSurveyFoot, 609601.2192"})
  void theTwoFeetAreToldApart(String unit, double east) throws Exception {
    String text =
        "<Units><Imperial linearUnit='"
            + unit
            + "'/></Units>"
            + alignment("<Line><Start>0 2000000</Start><End>100 2000000</End></Line>");

    assertThat(shapes("a.xml", landXml(text)).getCoordinate().x).isCloseTo(east, within(1e-4));
  }

  @Test
  void aCoordinateSystemCountsOnlyInItsOwnUnit() throws Exception {
    assertThat(
            read("a.xml", landXml("<CoordinateSystem epsgCode='3007'/>" + METRES + STREET)).crs())
        .contains("EPSG:3007");
    ImportedSite other =
        read("a.xml", landXml("<CoordinateSystem epsgCode='3435'/>" + METRES + STREET));
    assertThat(other.crs()).isEmpty();
    assertThat(other.warnings()).anyMatch(warning -> warning.contains("not in its unit"));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, -8})
  void aSurfaceKeepsItsFacesAndHolesThroughASave(int ridge) throws Exception {
    ImportedSite read = read("a.xml", landXml(METRES + STREET + surface("Surface1", ridge)));
    Site site = new SiteBuilder("POLYGON ((0 0, 100 0, 100 20, 0 20, 0 0))").site();
    site.setTerrain(read.terrain());
    SewerFile.save(site, folder.resolve("a.sewer"));
    Ground ground = Grounds.of(SewerFile.load(folder.resolve("a.sewer")).getTerrain());

    assertThat(ground.levelAt(50, 50)).isCloseTo(20 + ridge, within(1e-9));
    assertThat(ground.levelAt(75, 25)).isCloseTo(20 + ridge / 2.0, within(1e-9));
    assertThat(ground.levelAt(105, 50)).isCloseTo(20 + ridge / 2.0, within(1e-9));
    assertThat(ground.levelAt(130, 50)).isNaN();
  }

  @Test
  void theExistingGroundIsSuggestedAndOtherwiseAskedFor() throws Exception {
    Path terrain = file("t.xml", landXml(METRES + surface("FG", 1) + surface("EG", 2)));
    ImportedSite suggested = read("r.txt", ROAD, new ImportOptions().terrain(terrain));
    ImportedSite named =
        read("r.txt", ROAD, new ImportOptions().terrain(terrain).terrainLayer("fg"));

    assertThat(Grounds.of(suggested.terrain()).levelAt(0, 0)).isEqualTo(22);
    assertThat(suggested.warnings())
        .anyMatch(warning -> warning.contains("surface EG, and not from FG"));
    assertThat(Grounds.of(named.terrain()).levelAt(0, 0)).isEqualTo(21);
    assertRefused("r.txt", ROAD, new ImportOptions().terrain(terrain).terrainLayer("G"))
        .hasMessageContaining("Choose from: EG (2), FG (2)");
    assertRefused("a.xml", landXml(METRES + STREET + surface("A", 1) + surface("B", 2)))
        .hasMessageContainingAll("A, B", "--terrain-layer");
  }

  @Test
  void pointsServeWhereThereIsNoSurface() throws Exception {
    Path terrain =
        file(
            "t.xml",
            landXml(
                METRES
                    + "<CgPoints><CgPoint>0 0 10</CgPoint><CgPoint>0 100 20</CgPoint><CgPoint>30 0 10</CgPoint></CgPoints>"));

    assertThat(
            Grounds.of(read("r.txt", ROAD, new ImportOptions().terrain(terrain)).terrain())
                .levelAt(40, 5))
        .isCloseTo(14, within(1e-9));
  }

  @Test
  void faultsAreNamed() {
    assertRefused("a.xml", landXml(STREET + surface("EG", 1).replace("5 7 9", "5 7 8")))
        .hasMessageContaining("line 7: a face names the point 8");
    assertRefused("a.xml", landXml(alignment("<Line><Start pntRef='x'/><End>1 1</End></Line>")))
        .hasMessageContaining("line 4: the Start names the point 'x'");
    assertRefused("a.xml", landXml("<PipeNetworks/>")).hasMessageContaining("only PipeNetworks");
    assertRefused("a.xml", "<kml/>").hasMessageContaining("not LandXML");
  }

  /** Civil 3D and Land Desktop state the area of the visible faces. */
  @ParameterizedTest
  @CsvSource({
    "landxml/civil3d2023_surface_epsg3007.xml, Underlag skyfall, 92134.6307",
    "landxml/civil3d2023_three_surfaces.xml, B, 276.2886",
    "landxml-subdivision/subdivision.xml, EG, 9742293.9521"
  })
  void theSurfacesOfRealProgramsHaveTheirStatedArea(String file, String name, double area)
      throws Exception {
    HeightSurface surface =
        new LandXmlImporter()
            .read(ImportRequest.of(TestFiles.shared("formats/" + file)))
            .surface(name);

    assertThat(
            IntStream.range(0, surface.triangleCount())
                .mapToDouble(
                    i ->
                        Triangle.area(
                            surface.point(surface.corner(i, 0)),
                            surface.point(surface.corner(i, 1)),
                            surface.point(surface.corner(i, 2))))
                .sum())
        .isCloseTo(area, withinPercentage(1e-4));
  }

  @Test
  void theSubdivisionHasItsStatedLengthAndLevels() throws Exception {
    Path file = TestFiles.shared("formats/landxml-subdivision/subdivision.xml");
    double feet =
        Pattern.compile("<Alignment .*length=\"([\\d.]+)")
            .matcher(Files.readString(file))
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .sum();
    ImportedSite site = SiteReader.read(file, new ImportOptions());

    assertThat(site.drawing().getGeometry().getLength()).isCloseTo(feet * 0.3048, within(0.1));
    // The first station of the ground profile of 1stave.
    assertThat(Grounds.of(site.terrain()).levelAt(-385.790183 * 0.3048, 1333.652911 * 0.3048))
        .isCloseTo(258.184472 * 0.3048, within(1e-3));
  }

  @Test
  void survivesMutations() throws Exception {
    String elements =
        "<Line><Start pntRef='a'/><End>0 0</End></Line>\n<Spiral rot='ccw' length='100' radiusStart='INF' radiusEnd='31.83'><Start>0 0</Start><End>43.8 78</End></Spiral>\n"
            + "<Curve rot='cw' radius='30'><Start>43.8 78</Start><End>60 90</End></Curve>\n<Curve rot='cw'><Start>60 90</Start><Center>60 95</Center><End>65 95</End></Curve>";
    String text =
        METRES
            + "<CoordinateSystem epsgCode='3007'/>\n<CgPoints><CgPoint name='a'>0 -9 1</CgPoint></CgPoints>"
            + alignment(elements)
            + surface("EG", 3);

    Mutations.check(
        file("a.xml", landXml(text)), 600, mutant -> SiteReader.read(mutant, new ImportOptions()));
  }
}
