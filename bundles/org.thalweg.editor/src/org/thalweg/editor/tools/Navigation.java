package org.thalweg.editor.tools;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Event;
import org.thalweg.editor.figures.Camera;
import org.thalweg.editor.figures.Scene;

/** Pans and zooms from the mouse and the keys, whichever tool is in use. */
final class Navigation {
  private static final double ZOOM_STEP = 1.25;

  /** What a wheel reports for one notch. Touchpads report less, more often. */
  private static final double NOTCH = 3;

  /** In points. */
  private static final int PAN_STEP = 60;

  private final Scene scene;
  private final Camera camera;
  private boolean spaceDown;
  private int panButton;
  private Point last = new Point();

  Navigation(Scene scene) {
    this.scene = scene;
    camera = scene.camera();
  }

  /** Each of these answers whether it used the event, which the tool then does not get. */
  boolean mouseDown(MouseEvent event) {
    if (panButton == 0 && (event.button == 2 || (event.button == 1 && spaceDown))) {
      panButton = event.button;
      last = new Point(event.x, event.y);
    }
    return panButton != 0;
  }

  boolean mouseDrag(MouseEvent event) {
    if (panButton != 0) {
      camera.pan(event.x - last.x, event.y - last.y);
      last = new Point(event.x, event.y);
    }
    return panButton != 0;
  }

  boolean mouseUp(MouseEvent event) {
    boolean ends = event.button == panButton;
    if (ends) {
      endPan();
    }
    return ends;
  }

  boolean keyDown(KeyEvent event) {
    boolean plain = (event.stateMask & SWT.MODIFIER_MASK) == 0;
    switch (event.character) {
      case '+', '=' -> camera.zoom(ZOOM_STEP * ZOOM_STEP);
      case '-' -> camera.zoom(1 / (ZOOM_STEP * ZOOM_STEP));
      case ' ' -> spaceDown = true;
      default -> {
        return plain && move(event.keyCode);
      }
    }
    return true;
  }

  void keyUp(KeyEvent event) {
    if (event.character == ' ') {
      spaceDown = false;
    }
  }

  /** The release of a key or button that is down now will go elsewhere. */
  void focusLost() {
    spaceDown = false;
    endPan();
  }

  void endPan() {
    panButton = 0;
  }

  void wheel(Event event) {
    camera.zoomAbout(event.x, event.y, Math.pow(ZOOM_STEP, event.count / NOTCH));
    event.doit = false;
  }

  private boolean move(int key) {
    switch (key) {
      case SWT.ARROW_LEFT -> camera.pan(PAN_STEP, 0);
      case SWT.ARROW_RIGHT -> camera.pan(-PAN_STEP, 0);
      case SWT.ARROW_UP -> camera.pan(0, PAN_STEP);
      case SWT.ARROW_DOWN -> camera.pan(0, -PAN_STEP);
      case SWT.HOME -> camera.fit(scene.extent());
      default -> {
        return false;
      }
    }
    return true;
  }
}
