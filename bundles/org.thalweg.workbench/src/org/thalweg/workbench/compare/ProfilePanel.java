package org.thalweg.workbench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.planning.Point;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** The overlaid profiles, and the choice of the two places that they run between. */
final class ProfilePanel {
  private final Composite control;
  private final Runnable moved;
  private final List<Button> buttons = new ArrayList<>();
  private final Notice notice;
  private final ProfileChart chart;
  private final List<Point> ends = new ArrayList<>();
  private List<Member> members = List.of();
  private List<Course> courses = List.of();
  private Optional<Point> selected = Optional.empty();

  /** The listener hears when the user has moved an end. */
  ProfilePanel(Composite parent, Runnable moved) {
    this.moved = moved;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
    Composite row = new Composite(control, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 2).applyTo(row);
    new Label(row, SWT.NONE).setText("Make the manhole that is selected on a map the");
    for (String end : List.of("Start", "End")) {
      int index = buttons.size();
      Button button = new Button(row, SWT.PUSH);
      button.setText(end);
      button.setEnabled(false);
      button.addListener(SWT.Selection, event -> selected.ifPresent(at -> moveEnd(index, at)));
      buttons.add(button);
    }
    notice = new Notice(control, Icon.WARNING);
    chart = new ProfileChart(control);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
  }

  Composite control() {
    return control;
  }

  /** The places stay as they are. At first they are the ends of the first plan's longest run. */
  void show(List<Member> next) {
    members = next;
    if (ends.isEmpty()) {
      members.stream()
          .map(Course::longestRun)
          .filter(run -> !run.isEmpty())
          .findFirst()
          .ifPresent(ends::addAll);
    }
    select(List.of());
    trace();
  }

  /** Follows what the user has selected on one of the maps. */
  void select(List<Identified> selection) {
    selected =
        selection.size() == 1 && selection.get(0) instanceof Manhole manhole && !ends.isEmpty()
            ? Optional.of(Course.place(manhole))
            : Optional.empty();
    buttons.forEach(button -> button.setEnabled(selected.isPresent()));
  }

  /** One for each plan, or none at all if no plan has pipes. */
  List<Course> courses() {
    return courses;
  }

  private void moveEnd(int index, Point place) {
    ends.set(index, place);
    trace();
    moved.run();
  }

  private void trace() {
    courses =
        ends.isEmpty()
            ? List.of()
            : members.stream().map(each -> Course.between(each, ends.get(0), ends.get(1))).toList();
    notice.say(
        courses.stream()
            .filter(course -> course.section().isEmpty())
            .map(course -> "No pipes of " + course.member().label() + " join the two places.")
            .collect(Collectors.joining(" ")));
    chart.show(courses);
  }
}
