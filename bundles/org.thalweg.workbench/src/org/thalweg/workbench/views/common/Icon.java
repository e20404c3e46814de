package org.thalweg.workbench.views.common;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.thalweg.workbench.ui.Icons;

/** The pictures inside the views. Each is drawn to show on light and on dark. */
public enum Icon {
  MANHOLE,
  PIPE,
  OUTFALL,
  LIFT,
  BRANCH,
  CUT,
  STREET,
  REPAIR,
  ERROR,
  WARNING,
  ZOOM_IN,
  ZOOM_OUT,
  FIT,
  PIN,
  COPY;

  public ImageDescriptor descriptor() {
    return Icons.named(path());
  }

  /** A shared image, which lives as long as the display. */
  public Image image() {
    if (JFaceResources.getImageRegistry().getDescriptor(path()) == null) {
      JFaceResources.getImageRegistry().put(path(), descriptor());
    }
    return JFaceResources.getImage(path());
  }

  private String path() {
    return "views/" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
