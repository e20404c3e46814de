package org.thalweg.workbench.views.properties;

import java.util.Optional;
import org.eclipse.gef.commands.Command;
import org.thalweg.model.io.InputException;

/** A line of the property sheet. */
sealed interface Property {
  String name();

  /**
   * Makes the step of undo that gives a property a new value, or says why it cannot have it.
   *
   * @param <T> the kind of value
   */
  interface Change<T> {
    Command to(T value) throws InputException;
  }

  /** The title of the lines that follow. */
  record Heading(String name) implements Property {}

  /** A value that is only read. */
  record Fact(String name, String value) implements Property {}

  /** Sentences that take the whole width, and as many lines as they need. */
  record Prose(String name, String value) implements Property {}

  /**
   * A value to type.
   *
   * @param hint shown while the value is empty
   * @param tall whether the value may have several lines
   */
  record Entry(
      String name, String value, String unit, String hint, boolean tall, Change<String> change)
      implements Property {}

  /** A check box, whose value is empty where the selected objects differ. */
  record Flag(String name, Optional<Boolean> value, Change<Boolean> change) implements Property {}
}
