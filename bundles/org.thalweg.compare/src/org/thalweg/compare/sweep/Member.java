package org.thalweg.compare.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.model.Alternative;
import org.thalweg.planning.run.PlanResult;

/**
 * What came of one combination of a sweep. One that was cancelled has neither result nor failure.
 *
 * @param result present if the run ended with a designed plan
 * @param failure why it did not, in words for the user
 */
public record Member(String name, Optional<PlanResult> result, Optional<String> failure) {
  /** Its plan, and the further ones that its settings asked for. They belong to no site yet. */
  public List<Alternative> alternatives() {
    List<Alternative> plans = new ArrayList<>();
    result.flatMap(PlanResult::alternative).ifPresent(plans::add);
    result.map(PlanResult::others).ifPresent(plans::addAll);
    return plans;
  }

  public boolean wasCancelled() {
    return result.isEmpty() && failure.isEmpty();
  }

  static Member cancelled(String name) {
    return new Member(name, Optional.empty(), Optional.empty());
  }

  static Member failed(String name, String reason) {
    return new Member(name, Optional.empty(), Optional.of(reason));
  }
}
