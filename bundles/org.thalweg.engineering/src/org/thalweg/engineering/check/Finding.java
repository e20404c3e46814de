package org.thalweg.engineering.check;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** One thing that is wrong with a plan. Clients do not implement this. */
public interface Finding {
  Rule rule();

  Severity severity();

  /** Plain words that name the objects, the actual value and the limit. */
  String message();

  /**
   * The manholes, pipes, cuts or streets concerned, the chief one first; empty where the finding is
   * about the whole plan.
   */
  List<EObject> subjects();

  /** With {@link #y}, where to look, in the site's plane. */
  double x();

  double y();

  default boolean isError() {
    return severity() == Severity.ERROR;
  }
}
