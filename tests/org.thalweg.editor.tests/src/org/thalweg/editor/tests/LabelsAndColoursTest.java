package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.thalweg.editor.figures.ColourScale;
import org.thalweg.editor.figures.Colouring;
import org.thalweg.editor.figures.LabelSpace;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;

class LabelsAndColoursTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void labelsNeverOverlapOrLeaveTheCanvas(int seed) {
    Random random = new Random(seed);
    LabelSpace space = new LabelSpace(400, 300);
    List<Geometry> placed = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      Coordinate centre = new Coordinate(random.nextDouble(400), random.nextDouble(300));
      LabelSpace.Box box =
          new LabelSpace.Box(centre, random.nextDouble(15, 90), 12, random.nextDouble(Math.PI));
      if (space.claim(box)) {
        Geometry shape = shape(box);
        assertThat(new Envelope(0, 400, 0, 300).contains(shape.getEnvelopeInternal())).isTrue();
        assertThat(placed).allMatch(other -> other.intersection(shape).getArea() < 1);
        placed.add(shape);
      }
    }
    assertThat(placed).hasSizeGreaterThan(40);
  }

  @Test
  void eachDiameterHasItsOwnBand() {
    ColourScale scale = ColourScale.of(Colouring.DIAMETER, Towns.block().getAlternatives());

    assertThat(scale.labels()).containsExactly("200", "300");
  }

  @Test
  void eachPipeFallsInTheRangeThatTheLegendGives() {
    Site site = Towns.grid(6);
    ColourScale scale = ColourScale.of(Colouring.VELOCITY, site.getAlternatives());

    assertThat(scale.labels()).hasSizeBetween(3, 8).startsWith("0.5 \u2013 1");
    for (PipeDesign sized : site.getAlternatives().get(0).getDesign().getPipes()) {
      String[] range = scale.labels().get(scale.band(sized)).split(" \u2013 ");
      assertThat(sized.getVelocity()).isBetween(Double.valueOf(range[0]), Double.valueOf(range[1]));
    }
  }

  @ParameterizedTest
  @EnumSource(Colouring.class)
  void aPlanWithoutADesignHasNoLegend(Colouring colouring) {
    Site site = Towns.block();
    site.getAlternatives().get(0).setDesign(null);

    assertThat(ColourScale.of(colouring, site.getAlternatives()).labels()).isEmpty();
  }

  private static Geometry shape(LabelSpace.Box box) {
    Envelope level =
        new Envelope(-box.width() / 2, box.width() / 2, -box.height() / 2, box.height() / 2);
    return AffineTransformation.rotationInstance(box.angle())
        .translate(box.centre().x, box.centre().y)
        .transform(new GeometryFactory().toGeometry(level));
  }
}
