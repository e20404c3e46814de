package org.thalweg.model.extensions;

import java.util.Objects;

/**
 * A plug-in's fault that surfaces deep in other code. Its message is whole, and names the culprit.
 */
public final class PluginFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PluginFault(String message, Throwable cause) {
    super(message, cause);
  }

  /** What was thrown, within a sentence. */
  public static String reason(Throwable thrown) {
    String message = Objects.toString(thrown.getMessage(), "").strip().replaceAll("\\.$", "");
    if (thrown instanceof NoClassDefFoundError && message.matches("\\S+")) {
      return "it cannot find the class "
          + message.replace('/', '.')
          + ", whose bundle its manifest must require";
    }
    String kind = thrown.getClass().getSimpleName();
    return message.isEmpty() ? kind : message + " (" + kind + ")";
  }
}
