package org.thalweg.workbench.ui;

import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.FrameworkUtil;

/** The SVG files in this bundle's {@code icons} folder, by name. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String name) {
    return ImageDescriptor.createFromURL(
        FileLocator.find(
            FrameworkUtil.getBundle(Icons.class), IPath.forPosix("icons/" + name + ".svg")));
  }

  /** An image that lives as long as its owner. */
  public static Image image(String name, Control owner) {
    return JFaceResources.managerFor(owner).create(named(name));
  }
}
