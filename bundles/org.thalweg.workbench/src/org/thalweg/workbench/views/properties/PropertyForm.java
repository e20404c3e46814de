package org.thalweg.workbench.views.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;
import org.thalweg.workbench.views.common.ScrollingGrid;

/**
 * A scrolling form of properties. Lines that stay keep their controls, so that a re-design in the
 * background takes away neither the focus nor what is being typed.
 */
final class PropertyForm {
  private final Notice refusal;
  private final ScrollingGrid scroller;
  private final Consumer<Command> executor;
  private final List<PropertyLine> lines = new ArrayList<>();

  PropertyForm(Composite parent, Consumer<Command> executor) {
    this.executor = executor;
    refusal = new Notice(parent, Icon.ERROR);
    scroller = new ScrollingGrid(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    TypingGuard.install(scroller, () -> lines.forEach(PropertyLine::finishTyping));
  }

  /** Shows properties. If they are of other objects than before, unfinished typing is dropped. */
  void show(List<Property> properties, boolean otherObjects) {
    int kept = 0;
    while (kept < Math.min(lines.size(), properties.size())
        && lines.get(kept).suits(properties.get(kept))) {
      kept++;
    }
    List<PropertyLine> gone = lines.subList(kept, lines.size());
    gone.forEach(PropertyLine::dispose);
    gone.clear();
    for (int i = 0; i < properties.size(); i++) {
      if (i >= kept) {
        lines.add(new PropertyLine(this, scroller.grid(), properties.get(i)));
      }
      lines.get(i).show(properties.get(i), otherObjects);
    }
    if (otherObjects) {
      clearRefusal();
    }
    scroller.fit();
  }

  /** Makes a change, or says above the form why not. */
  <T> boolean attempt(String name, Property.Change<T> change, T value) {
    try {
      Command command = change.to(value);
      clearRefusal();
      executor.accept(command);
      return true;
    } catch (InputException refused) {
      refusal.say(name + " was not changed. " + refused.getMessage());
      return false;
    }
  }

  void clearRefusal() {
    refusal.say("");
  }
}
