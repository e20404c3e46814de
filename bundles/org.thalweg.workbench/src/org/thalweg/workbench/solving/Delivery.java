package org.thalweg.workbench.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Neighborhood;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.solving.PlanTask.Answer;

/**
 * Enters a task's answer into the document as one step of undo. If the alternative was edited or
 * deleted while the task ran, the answer goes beside it instead of in its place.
 *
 * @param surveyed the neighborhood at the time of the task's copy
 */
record Delivery(
    PlanDocument document, Alternative target, Neighborhood surveyed, Mode mode, PlanTask task) {

  PlanReport deliver(Answer answer) {
    List<String> details = new ArrayList<>(answer.warnings());
    if (answer.alternative().isEmpty()) {
      return answer.stopped()
          ? new PlanReport(
              false, "Stopped before there was a plan. Nothing has changed.", List.of())
          : failure(answer.failure(), details);
    }
    Alternative solved = answer.alternative().get();
    double earlier = cost(target);
    Edit edit =
        answer.others().isEmpty()
            ? edit(solved, details)
            : addAll(solved, answer.others(), details);
    Optional<String> refusal = edit.refusal();
    if (refusal.isPresent()) {
      return failure(refusal.get(), details);
    }
    document.execute(edit);
    RunNotes.attach(document.alternative().orElseThrow(), answer.notes());
    if (document.site().getNeighborhood() != surveyed) {
      details.add(
          "The streets were surveyed again meanwhile. This plan is for the earlier survey.");
    }
    if (solved.getDesign() == null) {
      details.add(0, answer.failure());
      return new PlanReport(true, "A layout was made, but it could not be designed.", details);
    }
    long broken = document.findings().stream().filter(Finding::isError).count();
    if (broken > 0) {
      details.add("The plan has " + Words.count(broken, "error") + ": see the Problems view.");
    }
    String done = mode == Mode.DESIGN ? "Designed." : "Planned.";
    String summary = answer.stopped() ? "Stopped, and kept the best plan so far." : done;
    String price = PlanReport.costAndChange(cost(solved), earlier, document.money());
    return new PlanReport(false, summary + " Cost " + price + ".", details);
  }

  /** The cost of the last design, stale or not; NaN if there is none. */
  static double cost(Alternative alternative) {
    Design design = alternative.getDesign();
    return design == null ? Double.NaN : design.getCost();
  }

  private PlanReport failure(String cause, List<String> details) {
    details.add(0, cause);
    String what = mode == Mode.DESIGN ? "design" : "plan";
    return new PlanReport(true, "No " + what + " was made. Nothing has changed.", details);
  }

  private Edit edit(Alternative solved, List<String> details) {
    if (solved.getDesign() == null && target.getDesign() != null) {
      details.add("The layout is a new alternative, so that the designed one is kept.");
    } else if (mode != Mode.NEW_ALTERNATIVE) {
      boolean present = target.eContainer() == document.site();
      if (present && task.isUnchanged(target)) {
        return mode == Mode.DESIGN
            ? document.edits().applyDesign(target, solved)
            : document.edits().replaceAlternative(target, solved);
      }
      details.add(
          "\"%s\" was %s while the solvers ran, so their result is a new alternative.%s"
              .formatted(
                  target.getName().isBlank() ? target.getId() : target.getName(),
                  present ? "edited" : "removed",
                  present ? " Your edits are still in the old one." : ""));
    }
    solved.setName(freeName());
    solved.setNotes("");
    return document.edits().addAlternative(solved);
  }

  private Edit addAll(Alternative solved, List<Alternative> others, List<String> details) {
    List<Alternative> all = new ArrayList<>(List.of(solved));
    all.addAll(others);
    String stem = solved.getName();
    String name = freeName();
    for (Alternative plan : all) {
      plan.setName(name + plan.getName().substring(stem.length()));
      details.add(
          "Added \"%s\", which costs %s."
              .formatted(plan.getName(), RuleSets.moneyOf(plan).format(cost(plan))));
    }
    if (mode == Mode.REPLAN) {
      details.add("Since there are several plans to choose from, the old one is kept too.");
    }
    return document.edits().addAlternatives(all);
  }

  private String freeName() {
    List<Alternative> all = document.site().getAlternatives();
    Set<String> taken = all.stream().map(Alternative::getName).collect(Collectors.toSet());
    int number = all.size() + 1;
    while (taken.contains("Plan " + number)) {
      number++;
    }
    return "Plan " + number;
  }
}
