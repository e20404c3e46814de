package org.thalweg.engineering;

/** What a sewer carries. More constants may follow. */
public enum SewerSystem {
  SANITARY,
  STORM
}
