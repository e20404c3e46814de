package org.thalweg.workbench.views.common;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** Makes actions for toolbars and menus. */
public final class Actions {
  private Actions() {}

  public static IAction of(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  public static IAction of(String text, Icon icon, Runnable work) {
    IAction action = of(text, work);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }
}
