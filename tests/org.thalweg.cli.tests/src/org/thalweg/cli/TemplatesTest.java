package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Network;
import org.thalweg.testing.TestFiles;

/** A made site and a real one have a legal plan under each shipped rule set. */
class TemplatesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "made-large, reference, 70, 180",
    "made-large, ten-states, 120, 90",
    "made-large, uk-foul, 90, 90",
    "made-large, ten-states-storm, 120, 90",
    "cambridge-strawberry-hill, reference, 70, 180",
    "cambridge-strawberry-hill, ten-states, 120, 90",
    "cambridge-strawberry-hill, uk-foul, 90, 90",
    "cambridge-strawberry-hill, ten-states-storm, 120, 90"
  })
  void noBindingRuleIsBroken(String name, String rules, double spacing, double turn)
      throws Exception {
    Site site = plan(name, rules);
    Alternative plan = site.getAlternatives().get(0);
    Network network = Network.of(plan);
    Geometry road = site.getNeighborhood().getCorridor().buffer(0.05);

    // Some of the checker's verdicts, reached without it.
    assertThat(plan.getDesign().getPipes()).hasSizeGreaterThan(100);
    for (PipeDesign sized : plan.getDesign().getPipes()) {
      Pipe pipe = sized.getPipe();
      assertThat(pipe.isOutlet() || road.covers(Network.line(pipe))).as(pipe.getId()).isTrue();
      if (sized.getDiameter() < 0.385) {
        assertThat(Network.length(pipe)).as(pipe.getId()).isLessThanOrEqualTo(spacing);
      }
      for (Pipe next : network.leaving(pipe.getTo())) {
        double opening = Angle.angleBetween(at(pipe.getFrom()), at(pipe.getTo()), at(next.getTo()));
        if (!network.isLiftStation(pipe.getTo())) {
          assertThat(180 - Math.toDegrees(opening)).as(pipe.getId()).isLessThan(turn + 0.1);
        }
      }
    }
  }

  private Site plan(String name, String rules) throws Exception {
    Path site = TestFiles.shared("sites/" + name);
    List<Object> arguments = new ArrayList<>(List.of("plan"));
    for (String word : Files.readString(site.resolve("plan.args")).strip().split("\\s+")) {
      arguments.add(Files.exists(site.resolve(word)) ? site.resolve(word) : word);
    }
    arguments.addAll(
        List.of("--rules", rules, "--set", "edge-selection.effort=0.03", "--out", folder));
    Run run = Run.of(arguments.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("a plan that meets the " + rules);
    return SewerFile.load(folder.resolve("plan.sewer"));
  }

  private static Coordinate at(Manhole manhole) {
    return new Coordinate(manhole.getX(), manhole.getY());
  }
}
