package org.thalweg.survey.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.survey.tests.Drawings.all;
import static org.thalweg.survey.tests.Drawings.degrees;
import static org.thalweg.survey.tests.Drawings.point;
import static org.thalweg.survey.tests.Drawings.repairs;
import static org.thalweg.testing.SiteBuilder.geometry;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Repair;
import org.thalweg.model.RepairKind;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.Survey;

/** The faults of curb drawings, one at a time. */
class CurbSurveyTest {
  private static final Geometry SOUTH = geometry("LINESTRING (0 0, 200 0)");
  private static final Geometry NORTH = geometry("LINESTRING (0 10, 200 10)");

  private static Neighborhood survey(Geometry... curbs) throws InputException {
    return Drawings.survey(DrawingKind.CURBS, all(curbs));
  }

  private static void assertOneStraightRoad(Neighborhood found) {
    assertThat(degrees(found)).containsExactly(1, 1);
    assertThat(found.getCorridor().symDifference(geometry(box(0, 0, 200, 10))).getArea())
        .isLessThan(6);
  }

  private static String box(double west, double south, double east, double north) {
    return "POLYGON ((W S, E S, E T, W T, W S))"
        .replace("W", "" + west)
        .replace("S", "" + south)
        .replace("E", "" + east)
        .replace("T", "" + north);
  }

  @Test
  void openEndsAreClosedStraightAcross() throws InputException {
    Neighborhood found = survey(SOUTH, NORTH);
    assertThat(found.getCorridor().equalsTopo(geometry(box(0, 0, 200, 10)))).isTrue();
    assertThat(found.getRepairs())
        .extracting(Repair::getDescription)
        .containsExactly(
            "Closed an open road end, 10.0 m across.", "Closed an open road end, 10.0 m across.");
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 6, 20, 35})
  void roadsOfAnyUsualWidthAreFound(double width) throws InputException {
    Neighborhood found = survey(SOUTH, geometry("LINESTRING (0 " + width + ", 200 " + width + ")"));
    assertThat(found.getCorridor().getArea()).isCloseTo(200 * width, within(2 * width));
  }

  @Test
  void drivewaysOppositeEachOtherAreBridgedAlongTheRoad() throws InputException {
    Neighborhood found =
        survey(
            geometry(
                "MULTILINESTRING ((0 0, 90 0), (105 0, 200 0), (0 10, 92 10), (108 10, 200 10))"));
    assertOneStraightRoad(found);
    assertThat(repairs(found, RepairKind.GAP))
        .extracting(Repair::getDescription)
        .containsExactly(
            "Bridged a gap of 15.00 m in the curb.", "Bridged a gap of 16.00 m in the curb.");
  }

  @Test
  void aRoadWithOneCurbForAStretchStaysInOnePiece() throws InputException {
    Neighborhood found =
        survey(SOUTH, geometry("MULTILINESTRING ((0 10, 50 10), (140 10, 200 10))"));
    assertThat(degrees(found)).containsExactly(1, 1);
    assertThat(geometry(box(0, 0, 200, 10)).buffer(0.01).covers(found.getCorridor())).isTrue();
    assertThat(found.getRepairs()).anyMatch(r -> r.getDescription().startsWith("No curb faces"));
    assertThat(repairs(found, RepairKind.OPEN_END)).hasSize(2);
  }

  @Test
  void aSideStreetWhoseCurbsStopShortIsCarriedOn() throws InputException {
    Neighborhood found =
        survey(SOUTH, NORTH, geometry("MULTILINESTRING ((90 22, 90 150), (98 22, 98 150))"));
    assertThat(degrees(found)).containsExactly(1, 1, 1, 3);
    assertThat(repairs(found, RepairKind.GAP))
        .extracting(Repair::getDescription)
        .containsExactly("Carried a road on for 12.0 m without curbs, to join the road ahead.");
  }

  @Test
  void aStreetFarFromTheOthersIsKeptApart() throws InputException {
    Neighborhood found =
        survey(SOUTH, NORTH, geometry("MULTILINESTRING ((90 50, 90 150), (98 50, 98 150))"));
    assertThat(degrees(found)).containsExactly(1, 1, 1, 1);
  }

  @Test
  void missingCornersAreBridgedRoundTheBlockAndNotAcrossTheJunction() throws InputException {
    Neighborhood found =
        survey(
            geometry(
                "MULTILINESTRING ((6 90, 6 6, 90 6), (-6 -90, -6 -6, -90 -6),"
                    + " (-90 6, -13 6), (-6 7, -6 90), (90 -6, 13 -6), (6 -7, 6 -90))"));
    assertThat(degrees(found)).containsExactly(1, 1, 1, 1, 4);
  }

  @Test
  void doublesAreDroppedHoweverTheyAreSplit() throws InputException {
    Neighborhood found =
        survey(SOUTH, NORTH, NORTH.reverse(), geometry("LINESTRING (20 0.02, 35 0.01, 60 0.02)"));
    assertOneStraightRoad(found);
    assertThat(repairs(found, RepairKind.DOUBLE)).hasSize(2);
  }

  @Test
  void aShortPieceBetweenTwoOthersIsNoDouble() throws InputException {
    Neighborhood found =
        survey(NORTH, geometry("MULTILINESTRING ((0 0, 90 0), (90 0, 90.3 0), (90.3 0, 200 0))"));
    assertThat(found.getRepairs()).extracting(Repair::getKind).containsOnly(RepairKind.OPEN_END);
  }

  @Test
  void linesAcrossTheRoadAndBesideItAreStrays() throws InputException {
    Neighborhood found =
        survey(
            SOUTH,
            NORTH,
            geometry("MULTILINESTRING ((80 0, 80 10), (84 0, 84 10), (0 90, 50 95))"));
    assertOneStraightRoad(found);
    assertThat(repairs(found, RepairKind.STRAY)).hasSize(3);
  }

  @Test
  void aLaneLineDoesNotSplitTheRoad() throws InputException {
    assertOneStraightRoad(survey(SOUTH, NORTH, geometry("LINESTRING (30 5, 170 5)")));
  }

  @Test
  void aHouseIsNoRoad() throws InputException {
    Neighborhood found = survey(SOUTH, NORTH, geometry(box(50, 70, 65, 80)).getBoundary());
    assertOneStraightRoad(found);
    assertThat(repairs(found, RepairKind.STRAY)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.5, 2})
  void theBackOfTheCurbOrSidewalkIsNotTheRoad(double offset) throws InputException {
    Geometry road =
        geometry("MULTILINESTRING ((0 0, 200 0, 200 150, 0 150, 0 0), (0 0, -90 0))").buffer(5);
    Neighborhood found = survey(road.getBoundary(), road.buffer(offset).getBoundary());
    assertThat(degrees(found)).containsExactly(1, 3);
    assertThat(found.getCorridor().symDifference(road).getArea()).isLessThan(5);
  }

  @Test
  void aJunctionBoxedInByLinesStaysAJunction() throws InputException {
    Geometry cross = geometry("MULTILINESTRING ((-90 0, 90 0), (0 -90, 0 90))").buffer(5);
    Neighborhood found = survey(cross.getBoundary(), geometry(box(-5, -5, 5, 5)).getBoundary());
    assertThat(degrees(found)).containsExactly(1, 1, 1, 1, 4);
  }

  @Test
  void closedCurbsKeepTheirIslandsAndSquares() throws InputException {
    Geometry road =
        geometry("LINESTRING (0 0, 900 0)")
            .buffer(9)
            .union(point(900, 0).buffer(28))
            .difference(geometry(box(100, -2, 160, 2)));
    assertThat(survey(road.getBoundary()).getCorridor().symDifference(road).getArea())
        .isLessThan(1);
  }

  @Test
  void theStreetsBetweenBlockOutlinesAreFound() throws InputException {
    Neighborhood found =
        survey(
            geometry(box(0, 0, 80, 80)),
            geometry(box(90, 0, 170, 80)),
            geometry(box(0, 90, 80, 170)),
            geometry(box(90, 90, 170, 170)));
    assertThat(degrees(found)).containsExactly(1, 1, 1, 1, 4);
  }

  @Test
  void anOutfallPicksAnEnclosureTooWideToLookLikeARoad() throws InputException {
    Neighborhood found =
        Survey.of(
            Drawings.drawing(DrawingKind.CURBS, geometry(box(0, 0, 400, 50)).getBoundary()),
            List.of(new Coordinate(10, 25)),
            new NullProgressMonitor());
    assertThat(found.getCorridor().getArea()).isEqualTo(20_000);
  }
}
