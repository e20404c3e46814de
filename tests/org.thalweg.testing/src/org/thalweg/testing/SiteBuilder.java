package org.thalweg.testing;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.Utility;

/** Builds by hand a site on level ground at 0, with one alternative under the reference rules. */
public final class SiteBuilder {
  private static final SewerFactory FACTORY = SewerFactory.eINSTANCE;

  private final Site site = FACTORY.createSite();
  private final Alternative alternative = FACTORY.createAlternative();

  public SiteBuilder(String corridorWkt) {
    site.setNeighborhood(FACTORY.createNeighborhood());
    site.getNeighborhood().setCorridor(geometry(corridorWkt));
    site.setTerrain(FACTORY.createLevelGround());
    alternative.setId("A1");
    alternative.setRules("reference");
    alternative.setLayout(FACTORY.createLayout());
    site.getAlternatives().add(alternative);
  }

  public static Geometry geometry(String wkt) {
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException fault) {
      throw new IllegalArgumentException(fault);
    }
  }

  public Site site() {
    return site;
  }

  public Alternative alternative() {
    return alternative;
  }

  public Manhole manhole(String id, double x, double y) {
    Manhole manhole = FACTORY.createManhole();
    manhole.setId(id);
    manhole.setX(x);
    manhole.setY(y);
    alternative.getLayout().getManholes().add(manhole);
    return manhole;
  }

  public Manhole outfall(String id, double x, double y) {
    Manhole outfall = manhole(id, x, y);
    outfall.setKind(ManholeKind.OUTFALL);
    return outfall;
  }

  public Pipe pipe(String id, Manhole from, Manhole to) {
    Pipe pipe = FACTORY.createPipe();
    pipe.setId(id);
    pipe.setFrom(from);
    pipe.setTo(to);
    alternative.getLayout().getPipes().add(pipe);
    return pipe;
  }

  /** A utility of unknown size and cover. Heights in its text are its inverts. */
  public static Utility utility(Site site, String id, String wkt) {
    Utility utility = FACTORY.createUtility();
    utility.setId(id);
    utility.setGeometry(geometry(wkt));
    site.getObstacles().add(utility);
    return utility;
  }

  public static NoDigArea noDigArea(Site site, String id, String wkt) {
    NoDigArea area = FACTORY.createNoDigArea();
    area.setId(id);
    area.setGeometry(geometry(wkt));
    site.getObstacles().add(area);
    return area;
  }

  public PipeDesign design(Pipe pipe, double diameter, double invertUp, double invertDown) {
    if (alternative.getDesign() == null) {
      alternative.setDesign(FACTORY.createDesign());
    }
    PipeDesign design = FACTORY.createPipeDesign();
    design.setPipe(pipe);
    design.setDiameter(diameter);
    design.setInvertUp(invertUp);
    design.setInvertDown(invertDown);
    alternative.getDesign().getPipes().add(design);
    return design;
  }
}
