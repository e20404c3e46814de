package org.thalweg.workbench.views.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.gef.commands.Command;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.Page;
import org.thalweg.workbench.views.Staleness;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;
import org.thalweg.workbench.views.common.Phrases;

/** Shows a sheet for each kind of object in the selection. */
final class PropertiesPage implements Page {
  private final PlanDocument document;
  private final PropertyForm form;
  private final Notice staleness;
  private List<? extends Identified> subjects = List.of();

  PropertiesPage(Composite parent, PlanDocument document) {
    this.document = document;
    form = new PropertyForm(parent, this::execute);
    staleness = new Notice(parent, Icon.WARNING);
  }

  @Override
  public void showPlan() {
    List<? extends Identified> before = subjects;
    List<Property> lines = new ArrayList<>();
    if (document.selection().isEmpty()) {
      subjects = document.alternative().stream().toList();
      document.alternative().ifPresent(shown -> lines.addAll(AlternativeSheet.of(document, shown)));
    } else {
      subjects = document.selection();
      List<Pipe> pipes = selected(Pipe.class);
      List<Manhole> manholes = selected(Manhole.class);
      List<Cut> cuts = selected(Cut.class);
      lines.addAll(pipes.isEmpty() ? List.of() : PipeSheet.of(document, pipes));
      lines.addAll(manholes.isEmpty() ? List.of() : ManholeSheet.of(document, manholes));
      lines.addAll(cuts.isEmpty() ? List.of() : ofCuts(cuts));
    }
    staleness.say(Staleness.of(document));
    form.show(lines, !subjects.equals(before));
  }

  @Override
  public Optional<String> emptiness() {
    return subjects.isEmpty() ? Optional.of(Phrases.NO_PLAN) : Optional.empty();
  }

  private List<Property> ofCuts(List<Cut> cuts) {
    Sheet<Cut> sheet = new Sheet<>(document, cuts);
    if (cuts.size() == 1) {
      Cut cut = cuts.get(0);
      sheet.heading("Cut " + cut.getId());
      sheet.text("Id", Literals.IDENTIFIED__ID, false);
      sheet.fact("Head manhole", cut.getHead().getId());
      sheet.fact("Across the gap", cut.getAcross().getId());
    } else {
      sheet.heading(Words.count(cuts.size(), "cut"));
    }
    sheet.range(
        "Gap", document.units().length(), cut -> Network.distance(cut.getHead(), cut.getAcross()));
    return sheet.lines();
  }

  private <T> List<T> selected(Class<T> kind) {
    return document.selection().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private void execute(Command command) {
    if (command instanceof Edit edit) {
      document.execute(edit);
    } else {
      document.commandStack().execute(command);
    }
  }
}
