package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Sorts out a mixed selection. */
public final class Selections {
  private Selections() {}

  /** The objects of one type, in their order. */
  public static <T> List<T> only(Class<T> type, Collection<?> objects) {
    List<T> matches = new ArrayList<>();
    for (Object object : objects) {
      if (type.isInstance(object)) {
        matches.add(type.cast(object));
      }
    }
    return matches;
  }
}
