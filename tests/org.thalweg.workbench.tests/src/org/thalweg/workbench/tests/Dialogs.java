package org.thalweg.workbench.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/**
 * Answers the real modal dialogs that a test brings up, in the order in which they were announced.
 * A message that nobody announced is closed, and fails the test.
 */
public final class Dialogs implements AutoCloseable {
  /** A dialog that is to come. */
  public static final class Expected {
    private final String title;
    private final Consumer<Shell> answer;
    private String text;

    private Expected(String title, Consumer<Shell> answer) {
      this.title = title;
      this.answer = answer;
    }

    /** Waits for the dialog, and returns what its labels said. */
    public String text() {
      Ui.waitUntil("the dialog " + title + " is answered", () -> text != null);
      return text;
    }
  }

  private final Display display = Display.getCurrent();
  private final Deque<Expected> expected = new ArrayDeque<>();
  private final List<Throwable> faults = new ArrayList<>();
  private final Listener shown =
      event -> {
        if (event.widget instanceof Shell shell && shell.getData() instanceof Dialog) {
          display.asyncExec(() -> answer(shell));
        }
      };

  Dialogs() {
    display.addFilter(SWT.Show, shown);
  }

  public Expected expect(String title, String button) {
    return expect(title, shell -> Ui.press(shell, button));
  }

  /** The answer must close the dialog. */
  public Expected expect(String title, Consumer<Shell> answer) {
    expected.add(new Expected(title, answer));
    return expected.getLast();
  }

  @Override
  public void close() {
    display.removeFilter(SWT.Show, shown);
    expected.forEach(missing -> faults.add(new AssertionError("No dialog " + missing.title)));
    if (!faults.isEmpty()) {
      throw new AssertionError(faults.get(0));
    }
  }

  private void answer(Shell shell) {
    if (shell.isDisposed()) {
      return;
    }
    String text =
        Ui.all(shell, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    if (!expected.isEmpty() && expected.getFirst().title.equals(shell.getText())) {
      Expected next = expected.removeFirst();
      try {
        next.answer.accept(shell);
      } catch (AssertionError | RuntimeException fault) {
        faults.add(fault);
        shell.dispose();
      }
      next.text = text;
    } else if (shell.getData() instanceof MessageDialog || shell.getData() instanceof ErrorDialog) {
      faults.add(new AssertionError("Unexpected dialog " + shell.getText() + ": " + text));
      shell.close();
    }
  }
}
