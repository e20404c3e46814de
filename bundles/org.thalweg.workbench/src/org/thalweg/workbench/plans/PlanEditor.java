package org.thalweg.workbench.plans;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.files.Snapshot;

/** The editor of a .sewer file. */
@NonNullByDefault({})
public final class PlanEditor extends FileEditor {
  private Site site;
  private Composite area;

  @Override
  protected void adopt(Object content) {
    site = (Site) content;
  }

  @Override
  public void createPartControl(Composite parent) {
    area = parent;
  }

  @Override
  public void setFocus() {
    area.setFocus();
  }

  @Override
  protected Snapshot snapshot() {
    Site copy = EcoreUtil.copy(site);
    return file -> SewerFile.save(copy, file);
  }

  @Override
  protected boolean isEdited() {
    return false;
  }

  @Override
  protected void markSaved() {}
}
