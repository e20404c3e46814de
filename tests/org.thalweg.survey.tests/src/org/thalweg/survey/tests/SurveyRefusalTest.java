package org.thalweg.survey.tests;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thalweg.survey.tests.Drawings.drawing;
import static org.thalweg.testing.SiteBuilder.geometry;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.Survey;

/** Drawings that cannot be surveyed, and a user who will not wait. */
class SurveyRefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CURBS       | GEOMETRYCOLLECTION EMPTY                        | enclose no road
          CURBS       | LINESTRING (5 5, 5 5)                           | enclose no road
          CURBS       | LINESTRING (0 0, 100 0)                         | enclose no road
          CURBS       | LINESTRING (0 0, 100 0, 100 100)                | enclose no road
          CURBS       | MULTILINESTRING ((0 0, 99 0), (0 300, 99 300))  | enclose no road
          CURBS       | LINESTRING (0 0, 0.2 0, 0.2 0.01, 0 0.01, 0 0)  | the units
          CURBS       | LINESTRING (0 0, NaN 4)                         | (NaN, 4.0)
          CURBS       | LINESTRING (0 0, 2600000 5200000)               | far-off point
          CURBS       | MULTILINESTRING ((0 0, 9 0), (1e15 0, 1e15 9))  | (1.0E15, 0.0)
          POLYGONS    | LINESTRING (0 0, 100 0)                         | read them as curbs
          POLYGONS    | POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))             | shaped like a road
          POLYGONS    | POLYGON ((0 0, 50 0, 90 0, 0 0))                | shaped like a road
          CENTRELINES | POINT (1 1)                                     | no centreline
          """)
  void theMessageNamesTheFileAndTheCause(DrawingKind kind, String geometry, String cause) {
    assertThatThrownBy(() -> Drawings.survey(kind, geometry(geometry)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("streets.dxf: ")
        .hasMessageContaining(cause);
  }

  @Test
  void centrelinesNeedAWidth() {
    StreetDrawing drawing = drawing(DrawingKind.CENTRELINES, geometry("LINESTRING (0 0, 100 0)"));
    drawing.setRoadWidth(0);
    assertThatThrownBy(() -> Survey.of(drawing, List.of(), new NullProgressMonitor()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("road width");
  }

  @Test
  void cancellingStopsTheSurvey() {
    StreetDrawing drawing = drawing(DrawingKind.POLYGONS, new Town(1).corridor);
    NullProgressMonitor monitor = new NullProgressMonitor();
    monitor.setCanceled(true);
    assertThatThrownBy(() -> Survey.of(drawing, List.of(), monitor))
        .isInstanceOf(OperationCanceledException.class);
  }
}
