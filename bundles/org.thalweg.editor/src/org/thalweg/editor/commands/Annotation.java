package org.thalweg.editor.commands;

import java.util.List;
import org.thalweg.model.Identified;

/** A change to a layout that leaves its design as good as it was. */
record Annotation(Runnable change) implements Operation {
  @Override
  public List<Identified> apply() {
    change.run();
    return List.of();
  }

  @Override
  public boolean outdatesDesign() {
    return false;
  }
}
