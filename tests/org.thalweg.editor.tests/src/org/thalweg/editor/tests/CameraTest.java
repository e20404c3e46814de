package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.figures.Camera;

class CameraTest {
  private final Camera camera = new Camera();

  @BeforeEach
  void giveItASize() {
    camera.resize(800, 600);
  }

  @Test
  void fittingKeepsClearOfTheLegend() {
    Camera wide = new Camera();
    wide.keepRoomForLegend(100);
    wide.resize(1000, 800);
    wide.fit(new Envelope(0, 500, 0, 100));
    assertThat(wide.screenX(0)).isCloseTo(46, within(1e-6));
    assertThat(wide.screenX(500)).isCloseTo(854, within(1e-6));
  }

  @Test
  void millimetresSurviveMillionsOfMetres() {
    camera.lookAt(Towns.at(0, 0), 200);

    Coordinate screen = camera.toScreen(Towns.at(0.005, 0.010));

    assertThat(screen.x).isCloseTo(401, within(1e-5));
    assertThat(screen.y).as("north is up").isCloseTo(298, within(1e-5));
    assertThat(camera.toWorld(401, 298).distance(Towns.at(0.005, 0.010))).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void zoomingKeepsThePlaceUnderTheCursorEvenAtItsLimits(int seed) {
    Random random = new Random(seed);
    camera.lookAt(Towns.at(0, 0), 1);
    for (int i = 0; i < 500; i++) {
      int x = random.nextInt(800);
      int y = random.nextInt(600);
      Coordinate before = camera.toWorld(x, y);

      camera.zoomAbout(x, y, Math.exp(random.nextGaussian() * 2));

      assertThat(camera.toWorld(x, y).distance(before)).isLessThan(1e-6);
    }
  }

  @Test
  void aFitLastsThroughResizingUntilTheUserMoves() {
    Envelope area = new Envelope(Towns.at(0, 0), Towns.at(1000, 200));
    camera.fit(area);
    camera.resize(300, 600);
    assertThat(camera.visible(0).contains(area)).isTrue();

    camera.pan(10, 0);
    double scale = camera.scale();
    camera.resize(900, 600);

    assertThat(camera.scale()).isEqualTo(scale);
  }

  @Test
  void whatIsInViewIsRevealedWithoutMoving() {
    camera.lookAt(Towns.at(0, 0), 4);

    camera.reveal(new Envelope(Towns.at(20, 20)), 2);
    assertThat(camera.centre()).isEqualTo(Towns.at(0, 0));

    camera.reveal(new Envelope(Towns.at(500, 20)), 2);
    assertThat(camera.centre()).isEqualTo(Towns.at(500, 20));
    assertThat(camera.scale()).isEqualTo(4);
  }

  @Test
  void twoCamerasCanFollowEachOther() {
    Camera other = new Camera();
    camera.addListener(() -> other.lookAt(camera.centre(), camera.scale()));
    other.addListener(() -> camera.lookAt(other.centre(), other.scale()));

    camera.lookAt(Towns.at(5, 5), 3);
    other.zoom(2);

    assertThat(camera.scale()).isEqualTo(6);
    assertThat(other.centre()).isEqualTo(Towns.at(5, 5));
  }
}
