package org.thalweg.workbench.ui;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Modal messages. Their text is shown as it is: an ampersand in a file's name stays one. */
public final class Prompts {
  private static final int MODAL = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL | SWT.SYSTEM_MODAL;

  private Prompts() {}

  /** Whether any modal dialog holds the window. */
  public static boolean isOpen(Shell window) {
    return !window.isEnabled()
        || Arrays.stream(window.getDisplay().getShells())
            .anyMatch(shell -> (shell.getStyle() & MODAL) != 0);
  }

  public static void error(@Nullable Shell parent, String title, String message) {
    open(MessageDialog.ERROR, parent, title, message, "OK");
  }

  public static void inform(@Nullable Shell parent, String title, String message) {
    open(MessageDialog.INFORMATION, parent, title, message, "OK");
  }

  /** Returns the answer that was chosen, or "" if the user just closed the prompt. */
  public static String ask(
      @Nullable Shell parent, String title, String message, String... answers) {
    int chosen = open(MessageDialog.WARNING, parent, title, message, answers);
    return chosen < 0 ? "" : answers[chosen];
  }

  /** Text for a label, menu item or status line, where an ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }

  private static int open(
      int kind, @Nullable Shell parent, String title, String message, String... answers) {
    return MessageDialog.open(kind, parent, title, literal(message), SWT.SHEET, answers);
  }
}
