package org.thalweg.workbench.views;

import java.util.List;
import java.util.Random;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Alternative;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Manhole;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;
import org.thalweg.survey.Survey;
import org.thalweg.testing.SiteBuilder;

/** The plans that views and solving are tested on. */
public final class Plans {
  private Plans() {}

  /**
   * A designed T on level ground at 0.
   *
   * <pre>
   *                MH3
   *                 | P3 40 m
   * OF1 --P1 50 m-- MH1 --P2 60 m-- MH2 --P10 30 m-- MH10
   * </pre>
   */
  public static Site tee() {
    SiteBuilder builder = new SiteBuilder("POLYGON EMPTY");
    Manhole outfall = builder.outfall("OF1", 0, 0);
    Manhole junction = builder.manhole("MH1", 50, 0);
    Manhole head = builder.manhole("MH10", 140, 0);
    Manhole middle = builder.manhole("MH2", 110, 0);
    builder.pipe("P1", junction, outfall);
    builder.pipe("P10", head, middle);
    builder.pipe("P2", middle, junction);
    builder.pipe("P3", builder.manhole("MH3", 50, 40), junction);
    builder.alternative().setName("First");
    Site site = builder.site();
    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setKind(DrawingKind.CENTRELINES);
    drawing.setRoadWidth(10);
    drawing.setGeometry(SiteBuilder.geometry("MULTILINESTRING((0 0,50 0,145 0),(50 0,50 45))"));
    site.setDrawing(drawing);
    try {
      NullProgressMonitor monitor = new NullProgressMonitor();
      site.setNeighborhood(Survey.of(drawing, List.of(new Coordinate(0, 0)), monitor));
      Alternative designed =
          Planner.design(site, builder.alternative(), monitor).alternative().orElseThrow();
      designed.setId("A1");
      designed.setName("First");
      site.getAlternatives().set(0, designed);
    } catch (InputException | SolverException fault) {
      throw new IllegalStateException(fault);
    }
    return site;
  }

  /** An undesigned tree in which each manhole drains to a random earlier one. */
  public static SiteBuilder randomTree(long seed, int manholes) {
    Random random = new Random(seed);
    SiteBuilder builder = new SiteBuilder("POLYGON((0 0,1000 0,1000 1000,0 1000,0 0))");
    List<Manhole> all = builder.alternative().getLayout().getManholes();
    builder.outfall("OF1", 0, 0);
    for (int i = 1; i < manholes; i++) {
      Manhole next =
          builder.manhole("MH" + i, 1000 * random.nextDouble(), 1000 * random.nextDouble());
      builder.pipe("P" + i, next, all.get(random.nextInt(i)));
    }
    return builder;
  }
}
