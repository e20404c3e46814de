package org.thalweg.editor.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.figures.Feedback;
import org.thalweg.editor.figures.Scene;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/** What the tools of one canvas work with. */
public record ToolContext(GraphicalViewer viewer, Scene scene, Feedback feedback) {
  public PlanDocument document() {
    return scene.document();
  }

  Coordinate world(Point screen) {
    return scene.camera().toWorld(screen.x, screen.y);
  }

  /** The part under a point, or else the viewer's contents. */
  EditPart partAt(Point screen) {
    EditPart part = viewer.findObjectAt(screen);
    return part != null && part.getModel() instanceof Identified ? part : viewer.getContents();
  }

  Optional<Identified> objectAt(Point screen) {
    return partAt(screen).getModel() instanceof Identified object
        ? Optional.of(object)
        : Optional.empty();
  }

  /** The manhole under a point, whatever else lies there. */
  Optional<Manhole> manholeAt(Point screen) {
    EditPart part =
        viewer.findObjectAtExcluding(screen, List.of(), each -> each.getModel() instanceof Manhole);
    return part != null && part.getModel() instanceof Manhole manhole
        ? Optional.of(manhole)
        : Optional.empty();
  }

  /** What a pipe that ends at a point would join: a manhole before all else. */
  Optional<Identified> targetAt(Point screen) {
    return manholeAt(screen)
        .map(Identified.class::cast)
        .or(() -> objectAt(screen).filter(Pipe.class::isInstance));
  }

  /** The edit part of a manhole, pipe or cut that is being shown. */
  public Optional<EditPart> partOf(Identified object) {
    return viewer.getEditPartRegistry().get(object) instanceof EditPart part
        ? Optional.of(part)
        : Optional.empty();
  }

  /** Shows what an edit would do, or at the cursor why it is refused. */
  void preview(Edit edit, Coordinate cursor) {
    feedback.showStrokes(edit.sketch());
    edit.refusal().ifPresent(reason -> feedback.showNote(cursor, reason, true));
  }
}
