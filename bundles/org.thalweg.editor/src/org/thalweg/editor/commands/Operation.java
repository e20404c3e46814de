package org.thalweg.editor.commands;

import java.util.List;
import org.thalweg.model.Identified;

/**
 * A change to a layout. Its constructor plans it and may refuse, and changes nothing; applying it
 * cannot fail. {@link LayoutEdit} makes it undoable.
 */
@FunctionalInterface
interface Operation {
  /** Makes the change, and returns what is worth selecting afterwards. */
  List<Identified> apply();

  default List<Stroke> sketch() {
    return List.of();
  }

  /** False if the sizes, levels and cost still hold afterwards. */
  default boolean outdatesDesign() {
    return true;
  }
}
