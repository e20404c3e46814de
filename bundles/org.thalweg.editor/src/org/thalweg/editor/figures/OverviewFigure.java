package org.thalweg.editor.figures;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.document.Derived;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;

/** A whole site in small, with a frame round the part that another camera sees. */
public final class OverviewFigure extends Overlay {
  private final Camera followed;
  private final Derived<Linework> streets;
  private final Derived<Linework> pipes;

  public OverviewFigure(Scene scene, Camera followed) {
    super(scene);
    this.followed = followed;
    PlanDocument document = scene.document();
    Site site = document.site();
    streets =
        new Derived<>(
            site::getNeighborhood,
            () -> new Linework(List.of(site.getNeighborhood().getCorridor())));
    pipes = new Derived<>(document::revision, () -> runs(document));
  }

  private static Linework runs(PlanDocument document) {
    return Linework.merged(
        Selections.only(Pipe.class, document.parts()).stream().map(Network::line).toList());
  }

  @Override
  void paint(Pen pen) {
    Camera camera = scene.camera();
    scene.paintPaper(pen);
    streets.get().fill(pen.fill(Ink.FAR_CORRIDOR), camera);
    pipes.get().stroke(pen.stroke(Ink.PIPE, 1), camera);
    for (Manhole manhole : Selections.only(Manhole.class, scene.document().parts())) {
      if (manhole.getKind() == ManholeKind.OUTFALL) {
        pen.fill(Ink.OUTFALL).disc(camera.toScreen(Places.of(manhole)), 4);
      }
    }
    Envelope seen = followed.visible(0).intersection(camera.visible(-1));
    if (!seen.isNull()) {
      pen.stroke(Ink.REPAIR, 2)
          .frame(
              camera.screenX(seen.getMinX()),
              camera.screenY(seen.getMaxY()),
              Math.max(3, (int) (seen.getWidth() * camera.scale())),
              Math.max(3, (int) (seen.getHeight() * camera.scale())));
    }
  }
}
