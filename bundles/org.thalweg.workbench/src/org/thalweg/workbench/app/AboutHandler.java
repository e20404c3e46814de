package org.thalweg.workbench.app;

import java.util.Locale;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.thalweg.workbench.ui.Icons;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.WindowHandler;

/** Shows the About box. */
public final class AboutHandler extends WindowHandler {
  private static final String TEXT =
      """
      Thalweg %d.%d.%d

      Plans gravity sewers from a street drawing, at least cost.
      Built on the Eclipse Platform, EMF, GEF, JTS, JGraphT and OR-Tools.

      Java %s
      Error log: %s""";

  @Override
  protected void run(IWorkbenchWindow window) {
    Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
    String text =
        String.format(
            Locale.ROOT,
            TEXT,
            version.getMajor(),
            version.getMinor(),
            version.getMicro(),
            Runtime.version(),
            Platform.getLogFileLocation().toOSString());
    new MessageDialog(
        window.getShell(),
        "About Thalweg",
        null,
        Prompts.literal(text),
        MessageDialog.NONE,
        0,
        "Close") {
      @Override
      public Image getImage() {
        return Icons.image("thalweg-64", getShell());
      }
    }.open();
  }
}
