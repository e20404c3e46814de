package org.thalweg.workbench.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/** Drives widgets from a test, which runs on the UI thread. */
public final class Ui {
  /** Only a hung test waits this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final int NAP_MS = 20;

  private Ui() {}

  /** Handles the events that are pending. */
  public static void settle() {
    boolean more = true;
    while (more) {
      more = Display.getCurrent().readAndDispatch();
    }
  }

  /** Handles events until the condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        fail("Gave up waiting until " + what);
      }
      if (!display.readAndDispatch()) {
        display.timerExec(NAP_MS, () -> {});
        display.sleep();
      }
    }
    settle();
  }

  /** The controls of a type at or below the root, in their order on screen. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  public static Button button(Control root, String label) {
    return all(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseGet(() -> fail("There is no button " + label));
  }

  public static void press(Control root, String label) {
    Button button = button(root, label);
    if (!button.isEnabled()) {
      fail("The button " + label + " is disabled");
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** What a control really paints. SWT only reports the colours that it meant to have. */
  public static List<RGB> pixels(Control control) {
    Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
    GC gc = new GC(image);
    control.print(gc);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    int[] all = new int[pixels.width * pixels.height];
    pixels.getPixels(0, 0, all.length, all, 0);
    return Arrays.stream(all).mapToObj(pixels.palette::getRGB).toList();
  }
}
