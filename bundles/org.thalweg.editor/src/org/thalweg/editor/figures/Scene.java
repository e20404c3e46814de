package org.thalweg.editor.figures;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.document.Derived;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;

/** What all the figures of one canvas share: the document, the camera and the choices of view. */
public final class Scene {
  /** How far the colours of a stale design fade into the street. */
  private static final double STALE_FADE = 0.45;

  private static final int MOST_MEASURED_TEXTS = 20_000;

  private final PlanDocument document;
  private final Control control;
  private final boolean editable;
  private final Camera camera = new Camera();
  private final Set<Layer> hidden = EnumSet.noneOf(Layer.class);
  private final Map<String, Dimension> textSizes = new HashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Font font;
  private final Derived<ColourScale> ownScale = new Derived<>(this::scaleSource, this::makeScale);
  private Colouring colouring = Colouring.DIAMETER;
  private Optional<ColourScale> sharedScale = Optional.empty();
  private List<Mark> marks = List.of();
  private boolean compared;
  private boolean dark;

  public Scene(PlanDocument document, Control control, boolean editable) {
    this.editable = editable;
    this.document = document;
    this.control = control;
    FontDescriptor small = JFaceResources.getDialogFontDescriptor().increaseHeight(-1);
    font = new LocalResourceManager(JFaceResources.getResources(), control).create(small);
    control.addListener(
        SWT.Resize, event -> camera.resize(control.getSize().x, control.getSize().y));
    camera.addListener(control::redraw);
  }

  public PlanDocument document() {
    return document;
  }

  public Camera camera() {
    return camera;
  }

  public boolean isEditable() {
    return editable;
  }

  public boolean hasPipes() {
    return document
        .alternative()
        .filter(each -> !each.getLayout().getPipes().isEmpty())
        .isPresent();
  }

  public boolean shows(Layer layer) {
    return !hidden.contains(layer);
  }

  public void setShown(Layer layer, boolean shown) {
    if (shown ? hidden.remove(layer) : hidden.add(layer)) {
      choiceChanged();
    }
  }

  public ColourScale colourScale() {
    return sharedScale.orElseGet(ownScale::get);
  }

  /** Colours pipes on a scale that follows the design being shown, or for sizes all its rivals. */
  public void setColouring(Colouring newColouring) {
    colouring = newColouring;
    sharedScale = Optional.empty();
    choiceChanged();
  }

  /** Colours pipes on a fixed scale. */
  public void setColourScale(ColourScale scale) {
    sharedScale = Optional.of(scale);
    choiceChanged();
  }

  /**
   * Makes this one of the canvases of a comparison, and sets what is marked on it. Such canvases
   * have no legend of their own, and their plain pipes are grey, so that the marks stand out.
   */
  public void setMarks(List<Mark> newMarks) {
    marks = List.copyOf(newMarks);
    compared = true;
    redraw();
  }

  public List<Mark> marks() {
    return marks;
  }

  /** Hears when the layers or the colours are chosen anew. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** The streets and the layout. */
  public Envelope extent() {
    Envelope extent = Places.around(document.parts());
    extent.expandToInclude(document.site().getNeighborhood().getCorridor().getEnvelopeInternal());
    return extent;
  }

  public void redraw() {
    if (!control.isDisposed()) {
      control.redraw();
    }
  }

  /** Themes can change at any time, and tell no one, so each repaint starts by looking. */
  void paintPaper(Pen pen) {
    dark = control.getParent().getBackground().getRGB().getHSB()[2] < 0.5;
    pen.fill(Ink.PAPER).box(0, 0, camera.width(), camera.height());
  }

  boolean hasOwnLegend() {
    return !compared;
  }

  boolean hasOneSelected() {
    return document.selection().size() == 1;
  }

  boolean showsHandles() {
    return editable && hasOneSelected();
  }

  Display display() {
    return control.getDisplay();
  }

  Color colour(Ink ink) {
    return ink.in(dark);
  }

  Color bandColour(int band) {
    boolean grey = compared && colourScale().colouring() == Colouring.PLAIN;
    Color colour = grey ? colour(Ink.UNDESIGNED) : Ink.ramp(colourScale().position(band), dark);
    return isStale() ? Ink.blend(colour, colour(Ink.CORRIDOR), STALE_FADE) : colour;
  }

  boolean isStale() {
    Optional<Alternative> shown = document.alternative();
    return shown.isPresent()
        && shown.get().getDesign() != null
        && shown.get().getDesign().isStale();
  }

  /** In points. Far out, where full symbols would hide the pipes, manholes are dots. */
  int manholeRadius() {
    return camera.scale() >= 0.9 ? 4 : camera.scale() >= 0.5 ? 3 : camera.scale() >= 0.2 ? 1 : 0;
  }

  Font font() {
    return font;
  }

  Dimension measure(String text) {
    if (textSizes.size() > MOST_MEASURED_TEXTS) {
      textSizes.clear();
    }
    return textSizes.computeIfAbsent(text, key -> FigureUtilities.getStringExtents(key, font));
  }

  private void choiceChanged() {
    redraw();
    listeners.forEach(Runnable::run);
  }

  private Object scaleSource() {
    return List.of(document.revision(), colouring);
  }

  private ColourScale makeScale() {
    Stream<Alternative> spanned = document.alternative().stream();
    if (colouring == Colouring.DIAMETER) {
      spanned = spanned.flatMap(this::withRivals);
    }
    return ColourScale.of(colouring, spanned.toList());
  }

  /** So that a size keeps its colour from one to the next. A second system has sizes of its own. */
  private Stream<Alternative> withRivals(Alternative shown) {
    return Stream.concat(
        Stream.of(shown),
        document.site().getAlternatives().stream()
            .filter(other -> (other.getAround() == null) == (shown.getAround() == null)));
  }
}
