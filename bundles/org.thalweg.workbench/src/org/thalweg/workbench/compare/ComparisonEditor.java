package org.thalweg.workbench.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.thalweg.compare.report.HtmlReport;
import org.thalweg.compare.table.Comparison;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Latest;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.SimpleHandler;
import org.thalweg.workbench.ui.UnsavedEditor;
import org.thalweg.workbench.ui.Waiting;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/**
 * Two to four alternatives side by side. It works on copies, which it takes again whenever it is in
 * sight and one of its files has changed, saved or not.
 */
@NonNullByDefault({})
public final class ComparisonEditor extends UnsavedEditor {
  static final String ID = "org.thalweg.workbench.comparisonEditor";

  private static final int WATCH_MILLIS = 400;

  private Study.Request request;
  private Optional<Study> study = Optional.empty();
  private List<Object> version = List.of();
  private Composite area;
  private Header header;
  private Notice error;
  private Notice warning;
  private Label note;
  private Board board;
  private Latest work;

  static ComparisonEditor open(IWorkbenchPage page, List<Pick> picks) {
    return open(page, new Study.Request(List.copyOf(picks), Optional.empty(), Optional.empty()));
  }

  static ComparisonEditor open(IWorkbenchPage page, Study.Request request) {
    try {
      return (ComparisonEditor) page.openEditor(new ComparisonInput(request), ID);
    } catch (PartInitException fault) {
      throw new IllegalStateException(fault);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    error = new Notice(area, Icon.ERROR);
    warning = new Notice(area, Icon.WARNING);
    note = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().indent(6, 0).hint(1, SWT.DEFAULT).applyTo(note);
    board = new Board(area, pick -> pick.open(page()));
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(board.control());
    header = new Header(area, this, board);
    work = new Latest(area, "Comparing");
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(IWorkbenchCommandConstants.EDIT_COPY, new SimpleHandler(board::copy));
    WholeWindow.whileInSight(this, area);
    request = ((ComparisonInput) getEditorInput()).request;
    display(Optional.empty(), "");
    reload();
    area.getDisplay().timerExec(WATCH_MILLIS, this::watch);
  }

  @Override
  public void setFocus() {
    List<PlanCanvas> canvases = board.maps().canvases();
    if (canvases.isEmpty() || !canvases.get(0).control().setFocus()) {
      area.setFocus();
    }
  }

  Study.Request request() {
    return request;
  }

  Board board() {
    return board;
  }

  /** Whether what is shown is still to be brought up to date. */
  boolean isBehind() {
    return work.isBusy() || !version.equals(Sources.version(page(), files()));
  }

  void choosePlans() {
    PickDialog.ask(page(), files(), request.picks())
        .ifPresent(picks -> ask(new Study.Request(picks, request.baseline(), request.rules())));
  }

  void setBaseline(Pick baseline) {
    ask(new Study.Request(request.picks(), Optional.of(baseline), request.rules()));
  }

  void setRules(Optional<RuleSet> rules) {
    ask(new Study.Request(request.picks(), request.baseline(), rules));
  }

  void exportReport() {
    Path first = files().get(0);
    Path proposal = first.resolveSibling(FileChooser.stem(first) + "-comparison.html");
    FileChooser.save(getSite().getShell(), "Export Report", proposal).ifPresent(this::exportTo);
  }

  void exportTo(Path out) {
    try {
      Comparison comparison =
          study.orElseThrow(() -> new InputException("There is nothing to report.")).comparison();
      Waiting.run("Writing the report", monitor -> HtmlReport.write(comparison, out));
      say("Exported " + out.getFileName() + ".");
    } catch (InputException fault) {
      Prompts.error(getSite().getShell(), "Not Exported", fault.getMessage());
    }
    Projects.refreshLater();
  }

  private void ask(Study.Request next) {
    request = next;
    reload();
  }

  /** Polling covers every way for a file to change: an edit, a run, closing it, another program. */
  private void watch() {
    if (area.isDisposed()) {
      return;
    }
    if (area.isVisible() && !version.equals(Sources.version(page(), files()))) {
      reload();
    }
    area.getDisplay().timerExec(WATCH_MILLIS, this::watch);
  }

  private void reload() {
    Study.Request asked = request;
    version = Sources.version(page(), files());
    Sources sources = new Sources(page(), files());
    say("Comparing…");
    work.request(
        monitor -> Study.of(asked, sources.read()),
        made -> display(Optional.of(made), ""),
        fault -> display(Optional.empty(), fault));
  }

  private void display(Optional<Study> next, String fault) {
    study = next;
    header.show(next, request.rules());
    error.say(fault);
    warning.say(next.map(this::warnings).orElse(""));
    String notes = next.map(shown -> String.join(" ", shown.comparison().notes())).orElse("");
    note.setText(Prompts.literal(notes));
    ((GridData) note.getLayoutData()).exclude = notes.isEmpty();
    note.setVisible(!notes.isEmpty());
    board.control().setVisible(next.isPresent());
    area.layout(true, true);
    next.ifPresent(board::show);
    say("");
  }

  private String warnings(Study shown) {
    List<String> sentences = new ArrayList<>(shown.comparison().warnings());
    if (!shown.comparison().costsAreComparable()) {
      sentences.add("To price and check them all alike, choose a rule set under \"Price under\".");
    }
    for (Pick pick : request.picks()) {
      if (shown.members().stream().map(Member::pick).noneMatch(pick::equals)) {
        sentences.add(pick.id() + " is no longer in " + pick.file().getFileName() + ".");
      }
    }
    return String.join(" ", sentences);
  }

  private void say(String message) {
    getEditorSite().getActionBars().getStatusLineManager().setMessage(Prompts.literal(message));
  }

  private List<Path> files() {
    return Pick.files(request.picks());
  }

  private IWorkbenchPage page() {
    return getSite().getPage();
  }
}
