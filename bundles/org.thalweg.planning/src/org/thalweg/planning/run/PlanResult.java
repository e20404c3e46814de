package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.engineering.check.Finding;
import org.thalweg.model.Alternative;
import org.thalweg.planning.Status;

/** What came of a run. The alternative is new, and belongs to no site yet. */
public final class PlanResult {
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private final List<Alternative> others = new ArrayList<>();
  private Status status = Status.FEASIBLE;
  private Optional<Alternative> alternative = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private List<Finding> findings = List.of();
  private boolean placementOptimal;

  PlanResult() {}

  /** FEASIBLE or OPTIMAL when the solvers ended well; the findings say if the plan is legal. */
  public Status status() {
    return status;
  }

  /**
   * The plan. It has no design if none is possible, and is absent if the run was cancelled or
   * failed before it had a layout.
   */
  public Optional<Alternative> alternative() {
    return alternative;
  }

  /** The further plans that the settings asked for. Each is legal, and has an id that is free. */
  public List<Alternative> others() {
    return Collections.unmodifiableList(others);
  }

  /** Why there is no plan or no design, in words for the user. */
  public Optional<String> failure() {
    return failure;
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** What the checker found in a designed plan. */
  public List<Finding> findings() {
    return findings;
  }

  /** Whether there is a designed plan that breaks no rule. */
  public boolean isLegal() {
    return alternative.isPresent()
        && failure.isEmpty()
        && alternative.get().getDesign() != null
        && findings.stream().noneMatch(Finding::isError);
  }

  /** Whether global placement proved its choice the best, before any search moved on from it. */
  public boolean placementOptimal() {
    return placementOptimal;
  }

  /** A line on how each solver ended, with its bound and statistics. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** The time of each stage that ran: {@code placement}, {@code edge_selection}, {@code design}. */
  public Map<String, Double> seconds() {
    return Collections.unmodifiableMap(seconds);
  }

  void setPlan(Alternative plan, List<Finding> found) {
    alternative = Optional.of(plan);
    findings = List.copyOf(found);
  }

  void addOther(Alternative plan) {
    others.add(plan);
  }

  void end(Status how, String reason) {
    status = how;
    failure = Optional.of(reason).filter(text -> !text.isEmpty());
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void note(String note) {
    notes.add(note);
  }

  void setPlacementOptimal(boolean proved) {
    placementOptimal = proved;
  }

  void addTime(String stage, double more) {
    seconds.put(stage, seconds.getOrDefault(stage, 0.0) + more);
  }
}
