package org.thalweg.engineering.files;

import java.util.Optional;

/**
 * Something wrong with a rule file.
 *
 * @param line from 1; 0 if it is about something that the file lacks
 * @param item the key or table that it concerns, if that is known
 * @param message the cause and the remedy
 */
public record Fault(int line, Optional<Item> item, String message) {
  /** The message after its line and the name of its key. */
  public String describe() {
    return (line > 0 ? "line " + line + ": " : "")
        + item.filter(each -> each instanceof Key && !message.startsWith(each.name()))
            .map(key -> key.name() + ": ")
            .orElse("")
        + message;
  }
}
