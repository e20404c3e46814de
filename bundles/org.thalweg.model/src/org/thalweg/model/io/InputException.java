package org.thalweg.model.io;

/**
 * A fault in something that the user gave. The message is shown as it is, so it names the file, the
 * place, the cause and the remedy.
 */
public class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
