package org.thalweg.engineering.check;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/**
 * One thing that is wrong with a plan.
 *
 * @param message plain words that name the objects, the actual value and the limit
 * @param subjects the manholes, pipes, cuts or streets concerned, the chief one first; empty where
 *     the finding is about the whole plan
 * @param x with {@code y}, where to look, in the site's plane
 */
public record Finding(
    Rule rule, Severity severity, String message, List<EObject> subjects, double x, double y) {
  public Finding {
    subjects = List.copyOf(subjects);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
