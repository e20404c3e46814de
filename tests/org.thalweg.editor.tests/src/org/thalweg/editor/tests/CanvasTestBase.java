package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.actions.PlanActions;
import org.thalweg.editor.document.PlanListener;

/** A real viewer in a bare shell, driven by mouse and key events. Places are the town's own. */
abstract class CanvasTestBase extends EditTestBase {
  final List<String> messages = new ArrayList<>();
  Shell shell;
  PlanCanvas canvas;
  PlanActions actions;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void openShell() {
    Platform.addLogListener(log);
    shell = new Shell(Display.getDefault(), SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    shell.setBackground(new Color(240, 240, 240));
    shell.setSize(800, 600);
    canvas = new PlanCanvas(shell, document);
    actions = new PlanActions(canvas);
    document.addListener(
        new PlanListener() {
          @Override
          public void messageShown(String message, boolean refusal) {
            messages.add(message);
          }
        });
    shell.layout();
    shell.setVisible(true);
    settle();
    canvas.camera().lookAt(Towns.at(80, 50), 4);
  }

  @AfterEach
  void closeShell() {
    settle();
    shell.dispose();
    Platform.removeLogListener(log);
    assertThat(logged).noneMatch(status -> status.matches(IStatus.ERROR));
  }

  void useReadOnlyCanvas() {
    canvas.control().dispose();
    canvas = PlanCanvas.readOnly(shell, document);
    shell.layout();
    canvas.camera().lookAt(Towns.at(80, 50), 4);
  }

  void settle() {
    int rounds = 0;
    while (shell.getDisplay().readAndDispatch() && rounds < 1000) {
      rounds++;
    }
  }

  void hover(double x, double y) {
    send(SWT.MouseMove, x, y, 0, 0);
  }

  void press(double x, double y) {
    hover(x, y);
    send(SWT.MouseDown, x, y, 1, 0);
  }

  void pull(double x, double y) {
    send(SWT.MouseMove, x, y, 0, SWT.BUTTON1);
  }

  void release(double x, double y) {
    send(SWT.MouseUp, x, y, 1, SWT.BUTTON1);
  }

  void click(double x, double y) {
    press(x, y);
    release(x, y);
  }

  void drag(double fromX, double fromY, double toX, double toY) {
    press(fromX, fromY);
    pull(toX, toY);
    release(toX, toY);
  }

  void send(int type, double x, double y, int button, int stateMask) {
    Event event = eventAt(x, y);
    event.button = button;
    event.stateMask = stateMask;
    canvas.control().notifyListeners(type, event);
  }

  Event eventAt(double x, double y) {
    Coordinate screen = canvas.camera().toScreen(Towns.at(x, y));
    Event event = new Event();
    event.x = (int) Math.round(screen.x);
    event.y = (int) Math.round(screen.y);
    return event;
  }

  /** A key code, with any modifiers. */
  void key(int stroke) {
    Event event = new Event();
    event.keyCode = stroke & SWT.KEY_MASK;
    event.character = (stroke & SWT.KEYCODE_BIT) == 0 ? (char) stroke : 0;
    event.stateMask = stroke & SWT.MODIFIER_MASK;
    canvas.control().notifyListeners(SWT.KeyDown, event);
  }

  /** Paints the viewer's figures. */
  ImageData picture() {
    Image image = new Image(shell.getDisplay(), canvas.camera().width(), canvas.camera().height());
    GC gc = new GC(image);
    SWTGraphics graphics = new SWTGraphics(gc);
    try {
      canvas.viewer().flush();
      ((GraphicalEditPart) canvas.viewer().getContents()).getFigure().paint(graphics);
      return image.getImageData();
    } finally {
      graphics.dispose();
      gc.dispose();
      image.dispose();
    }
  }

  RGB colourAt(double x, double y) {
    ImageData picture = picture();
    Event at = eventAt(x, y);
    return picture.palette.getRGB(picture.getPixel(at.x, at.y));
  }
}
