package org.thalweg.editor.figures;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.document.Derived;
import org.thalweg.model.Site;
import org.thalweg.model.Terrain;
import org.thalweg.model.terrain.Contour;
import org.thalweg.model.terrain.Contours;

/** The contours. They are traced in the background when first shown, and appear when ready. */
final class ContoursFigure extends Overlay {
  /** In metres: how far beyond the streets the contours reach. */
  private static final double SURROUND = 40;

  /** The contours of one terrain. */
  private record Traced(List<Contour> contours, Linework lines) {}

  private final Derived<CompletableFuture<Traced>> traced;

  ContoursFigure(Scene scene) {
    super(scene);
    Site site = scene.document().site();
    traced =
        new Derived<>(
            () -> List.of(site.getTerrain(), site.getNeighborhood(), scene.document().units()),
            this::startTracing);
  }

  /** Those on show; none until they have been traced. */
  List<Contour> shown() {
    return ready().map(Traced::contours).orElse(List.of());
  }

  @Override
  void paint(Pen pen) {
    ready().ifPresent(done -> done.lines().stroke(pen.stroke(Ink.CONTOUR, 1), scene.camera()));
  }

  private Optional<Traced> ready() {
    return scene.shows(Layer.CONTOURS) && traced.get().isDone()
        ? Optional.of(traced.get().join())
        : Optional.empty();
  }

  private CompletableFuture<Traced> startTracing() {
    Terrain terrain = scene.document().site().getTerrain();
    double unit = scene.document().units().level().toSi(1);
    Envelope area = scene.extent();
    area.expandBy(SURROUND);
    Display display = scene.display();
    CompletableFuture<Traced> result = new CompletableFuture<>();
    Job.createSystem(
            "Tracing contours",
            (IProgressMonitor monitor) -> {
              List<Contour> contours = Contours.of(terrain, area, unit);
              result.complete(
                  new Traced(
                      contours, new Linework(contours.stream().map(Contour::line).toList())));
              if (!display.isDisposed()) {
                display.asyncExec(scene::redraw);
              }
            })
        .schedule();
    return result;
  }
}
