package org.thalweg.engineering.check;

/** How much a finding weighs. */
public enum Severity {
  /** The plan breaks a rule. */
  ERROR,
  /** The plan is legal, but its engineer should know. */
  WARNING
}
