package org.thalweg.workbench.compare;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.compare.diff.Change;
import org.thalweg.engineering.check.Finding;
import org.thalweg.workbench.views.common.Phrases;
import org.thalweg.workbench.views.tables.Column;
import org.thalweg.workbench.views.tables.SortedTable;

/** Each difference from the baseline and each broken rule, in words. A row leads to its place. */
final class DetailTable {
  private record Detail(
      Member plan, String kind, String text, List<? extends EObject> parts, Coordinate place) {}

  private static final int LONGEST_PLAN = 20;
  private static final List<Column<Detail>> COLUMNS =
      List.of(
          new Column.Textual<>(
              "Plan", detail -> Phrases.shorten(detail.plan().label(), LONGEST_PLAN)),
          new Column.Textual<>("Kind", Detail::kind),
          new Column.Textual<>("Detail", Detail::text));

  private final SortedTable<Detail> table;

  DetailTable(Composite parent) {
    table = new SortedTable<>(parent, COLUMNS);
    table
        .control()
        .addListener(
            SWT.Selection,
            event -> table.selection().stream().findFirst().ifPresent(DetailTable::reveal));
  }

  Table control() {
    return table.control();
  }

  void copy() {
    table.copy();
  }

  void show(Study study) {
    List<Detail> details = new ArrayList<>();
    for (Member member : study.members()) {
      for (Finding breach : member.appraisal().breaches()) {
        Coordinate place = new Coordinate(breach.x(), breach.y());
        details.add(new Detail(member, "Rules broken", breach.message(), breach.subjects(), place));
      }
      for (Change change : study.changes(member)) {
        details.add(
            new Detail(
                member,
                change.kind().title(),
                change.description(),
                change.after().stream().toList(),
                new Coordinate(change.at().x(), change.at().y())));
      }
    }
    table.setRows(details);
  }

  private static void reveal(Detail detail) {
    detail.plan().document().select(detail.parts());
    detail.plan().document().reveal(detail.place().x, detail.place().y);
  }
}
