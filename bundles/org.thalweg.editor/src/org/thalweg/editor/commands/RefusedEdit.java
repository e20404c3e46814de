package org.thalweg.editor.commands;

import java.util.Optional;

/** An edit that cannot be done. */
final class RefusedEdit extends Edit {
  private final String reason;

  RefusedEdit(String label, String reason) {
    super(label);
    this.reason = reason;
  }

  @Override
  public Optional<String> refusal() {
    return Optional.of(reason);
  }
}
