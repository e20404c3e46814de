package org.thalweg.workbench.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** What the workbench remembers in its workspace. Each value is written at once. */
public final class Preferences {
  private Preferences() {}

  public static String get(String key, String otherwise) {
    return node().get(key, otherwise);
  }

  public static void put(String key, String value) {
    node().put(key, value);
    try {
      node().flush();
    } catch (BackingStoreException fault) {
      ILog.get().warn("The setting " + key + " could not be kept.", fault);
    }
  }

  private static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode("org.thalweg.workbench");
  }
}
