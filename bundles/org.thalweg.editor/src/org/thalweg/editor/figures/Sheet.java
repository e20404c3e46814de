package org.thalweg.editor.figures;

import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.StackLayout;

/** The paper, and all the figures of a canvas from the bottom up. */
public final class Sheet extends Overlay {
  private final PartsFigure parts;
  private final Feedback feedback;

  public Sheet(Scene scene) {
    super(scene);
    parts = new PartsFigure(scene);
    feedback = new Feedback(scene);
    ContoursFigure contours = new ContoursFigure(scene);
    ProblemsFigure problems = new ProblemsFigure(scene);
    KeyFigure key = new KeyFigure(scene);
    setLayoutManager(new StackLayout());
    add(contours);
    add(new StreetsFigure(scene));
    add(new LoadsFigure(scene));
    add(new UndergroundFigure(scene));
    add(new SurveyFigure(scene));
    add(new MarksFigure(scene, true));
    add(parts);
    add(new MarksFigure(scene, false));
    add(problems);
    add(new LabelsFigure(scene, parts, contours, problems, key));
    add(key);
    add(feedback);
  }

  /** Where the figures of edit parts go. */
  public IFigure parts() {
    return parts;
  }

  public Feedback feedback() {
    return feedback;
  }

  @Override
  void paint(Pen pen) {
    scene.paintPaper(pen);
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return getBounds().contains(x, y);
  }
}
