package org.thalweg.cli;

/** How a command ends. Scripts rely on these numbers. */
final class ExitStatus {
  static final int DONE = 0;

  /** No plan meets the rules, or the plan breaks them. */
  static final int RULES_BROKEN = 1;

  static final int BAD_INPUT = 2;
  static final int BUG = 3;

  private ExitStatus() {}
}
