package org.thalweg.workbench.plans;

import org.thalweg.editor.document.Coordinates;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.SiteFrame;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/** Opens a site for viewing and editing in the coordinates of its drawing. */
public final class Documents {
  private Documents() {}

  public static PlanDocument of(Site site) {
    return new PlanDocument(site, coordinatesOf(site));
  }

  /** A site in degrees, or in a system that is not known here, shows those of its plane. */
  private static Coordinates coordinatesOf(Site site) {
    try {
      SiteFrame frame = SiteFrame.of(site).planar();
      return frame.isPlane()
          ? Coordinates.PLANE
          : new Coordinates(frame.unit().symbol(), frame::toOwn, frame::toPlane);
    } catch (InputException unknown) {
      return Coordinates.PLANE;
    }
  }
}
