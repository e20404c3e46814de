package org.thalweg.workbench.alternatives;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.thalweg.compare.sweep.Sweep;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.workbench.solving.PlanJob;
import org.thalweg.workbench.solving.PlanRequest;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;
import org.thalweg.workbench.views.common.Phrases;

/**
 * Asks for a set of alternatives, as a sweep or as the optimiser's distinct plans, and starts it.
 */
@NonNullByDefault({})
final class GenerateDialog extends Dialog {
  private static final int MOST_DISTINCT = 9;
  private static final List<String> TRADE_OFFS = List.of("none", "depth", "lifts");

  private final PlanDocument document;
  private CTabFolder tabs;
  private SweepForm form;
  private Spinner count;
  private Combo tradeOff;
  private Label outlook;
  private Notice error;

  private GenerateDialog(Shell parent, PlanDocument document) {
    super(parent);
    this.document = document;
  }

  static void generate(Shell parent, PlanDocument document) {
    PlanJob.obstacle(document)
        .ifPresentOrElse(document::showRefusal, () -> new GenerateDialog(parent, document).open());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Generate Alternatives");
    Composite area = (Composite) super.createDialogArea(parent);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT);
    Label start = new Label(area, SWT.NONE);
    String title = Phrases.shorten(Names.title(document.alternative().orElseThrow()), 40);
    start.setText(
        Prompts.literal(
            "Each starts from the rules, settings, outfalls and locks of " + title + "."));
    wide.applyTo(start);
    tabs = new CTabFolder(area, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(108), SWT.DEFAULT)
        .applyTo(tabs);
    form = new SweepForm(tabs, document, this::check);
    addTab("Sweep", form.control());
    addTab("Distinct Plans", createDistinctForm());
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> check());
    outlook = new Label(area, SWT.NONE);
    wide.applyTo(outlook);
    error = new Notice(area, Icon.ERROR);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Generate", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    check();
  }

  @Override
  protected void okPressed() {
    Shell parent = getParentShell();
    check()
        .ifPresent(
            start -> {
              super.okPressed();
              start.accept(parent);
            });
  }

  private Control createDistinctForm() {
    Composite page = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(8, 8).spacing(8, 8).applyTo(page);
    Label intro = new Label(page, SWT.WRAP);
    intro.setText("The search finds cheap plans that really differ in how the streets drain.");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(intro);
    new Label(page, SWT.NONE).setText("&Plans, at most");
    count = new Spinner(page, SWT.BORDER);
    count.setValues(3, 2, MOST_DISTINCT, 0, 1, 1);
    new Label(page, SWT.NONE).setText("&Also find dearer plans that are");
    tradeOff = new Combo(page, SWT.READ_ONLY);
    tradeOff.setItems("(none)", "shallower", "served by fewer lift stations");
    tradeOff.select(0);
    return page;
  }

  private void addTab(String title, Control page) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(page);
  }

  /** Says what Generate would do, and returns that, if it can be done. */
  private Optional<Consumer<Shell>> check() {
    Optional<Consumer<Shell>> start = Optional.empty();
    outlook.setText("");
    try {
      start = tabs.getSelectionIndex() == 0 ? sweep() : Optional.of(distinct());
      error.say("");
    } catch (InputException fault) {
      error.say(fault.getMessage());
    }
    getButton(IDialogConstants.OK_ID).setEnabled(start.isPresent());
    return start;
  }

  private Optional<Consumer<Shell>> sweep() throws InputException {
    Optional<Sweep> sweep = form.sweep();
    outlook.setText(
        sweep
            .map(each -> "This makes " + Words.count(each.names().size(), "plan") + ".")
            .orElse("Give values for at least one line."));
    return sweep.map(
        each -> shell -> PlanJob.start(shell, document, () -> new SweepDelivery(document, each)));
  }

  private Consumer<Shell> distinct() {
    PlanRequest own = PlanRequest.of(Mode.NEW_ALTERNATIVE, document.alternative().orElseThrow());
    Map<String, String> settings = new TreeMap<>(own.settings());
    settings.put(PlanSettings.ALTERNATIVES, Integer.toString(count.getSelection()));
    settings.put(PlanSettings.TRADE_OFF, TRADE_OFFS.get(tradeOff.getSelectionIndex()));
    PlanRequest request = new PlanRequest(own.mode(), own.rules(), settings);
    return shell -> PlanJob.start(shell, document, request);
  }
}
