package org.thalweg.formats.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.testing.SiteBuilder;

/**
 * Seeded trees of pipes, short and long, straight and curved, on level ground. They break many
 * rules.
 */
final class RandomSewer {
  private RandomSewer() {}

  static SiteBuilder of(long seed, int pipes) {
    Random random = new Random(seed);
    SiteBuilder plan = new SiteBuilder("POLYGON ((-50 -50, 50 -50, 50 50, -50 50, -50 -50))");
    plan.alternative().setRules("ten-states");
    List<Manhole> manholes = new ArrayList<>(List.of(plan.outfall("OF1", 0, 0)));
    for (int i = 1; i <= pipes; i++) {
      Manhole below = manholes.get(random.nextInt(3) > 0 ? i - 1 : random.nextInt(i));
      double length =
          random.nextInt(5) == 0 ? 3 + 5 * random.nextDouble() : 20 + 100 * random.nextDouble();
      double angle = 2.4 * random.nextDouble() - 1.2;
      Manhole above =
          plan.manhole(
              "MH" + i,
              below.getX() + length * Math.cos(angle),
              below.getY() + length * Math.sin(angle));
      manholes.add(above);
      Pipe pipe = plan.pipe("P" + i, above, below);
      pipe.setBulge(random.nextInt(6) == 0 ? 0.15 : 0);
      double invert = -2.3 - 4.5 * random.nextDouble();
      plan.design(pipe, random.nextBoolean() ? 0.2 : 0.3, invert, invert - 0.004 * length)
          .setFlow(0.005);
      if (random.nextInt(12) == 0) {
        Optional.ofNullable(plan.alternative().getDesign())
            .orElseThrow()
            .getLiftStations()
            .add(above);
      }
    }
    return plan;
  }
}
