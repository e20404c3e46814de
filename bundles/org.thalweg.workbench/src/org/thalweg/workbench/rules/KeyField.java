package org.thalweg.workbench.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.engineering.files.Assumption;
import org.thalweg.engineering.files.Key;
import org.thalweg.engineering.files.RuleFormat;
import org.thalweg.engineering.files.Templates;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** One key in a grid of three columns: its title, its value, what it means, and its faults. */
final class KeyField {
  private static final int WIDTH = 190;

  private final RuleDocument document;
  private final Key key;
  private final List<String> choices;
  private final Control field;
  private final Label help;
  private final Notice fault;
  private List<String> offered = List.of();
  private boolean showing;

  KeyField(Composite grid, RuleDocument document, Key key) {
    this.document = document;
    this.key = key;
    choices = key.equals(RuleFormat.BASED_ON) ? Templates.ids() : key.choices();
    Label title = new Label(grid, SWT.NONE);
    title.setText(key.title());
    title.setToolTipText(key.name() + ": " + key.allowed());
    field = choices.isEmpty() ? text(grid) : combo(grid);
    GridDataFactory.swtDefaults()
        .hint(key.isText() && RuleFormat.sectionOf(key).name().isEmpty() ? 2 * WIDTH : WIDTH, -1)
        .align(SWT.FILL, SWT.CENTER)
        .applyTo(field);
    help = new Label(grid, SWT.WRAP);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(help);
    fault = new Notice(grid, Icon.ERROR);
    ((GridData) fault.control().getLayoutData()).horizontalSpan = 3;
  }

  /** Where a value comes from, as a sentence. */
  static String origin(Assumption value) {
    if (value.isDefault()) {
      return "The default.";
    }
    String mark =
        value.isUnsourced() ? ", which assumes it" : value.isSample() ? ", as a sample" : "";
    return "From " + value.source() + mark + ".";
  }

  void refresh() {
    Optional<String> own = document.file().text().get(key);
    Optional<Assumption> inherited = document.file().inherited(key);
    boolean applies = document.file().applies(key);
    showing = true;
    if (field instanceof Text text) {
      text.setMessage(applies ? inherited.map(Assumption::value).orElse("") : "not used");
      if (!document.isTyping(key) && !text.getText().equals(own.orElse(""))) {
        text.setText(own.orElse(""));
        text.setSelection(text.getCharCount());
      }
    } else {
      offer((Combo) field, own, inherited);
    }
    showing = false;
    field.setEnabled(applies || own.isPresent() || document.isTyping(key) || key.isAlternative());
    String source =
        inherited
            .filter(value -> applies)
            .map(
                value ->
                    own.isEmpty() ? origin(value) : "Yours, in place of " + value.value() + ".")
            .orElse("");
    String units = key.units().isEmpty() ? "" : " In " + String.join(", ", key.units()) + ".";
    String said =
        Prompts.literal(((applies ? key.meaning() : key.help()) + units + " " + source)).strip();
    if (!said.equals(help.getText())) {
      help.setText(said);
    }
    fault.say(document.faultsOf(key));
  }

  private Text text(Composite grid) {
    Text text = new Text(grid, SWT.BORDER);
    text.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            document.type(key, text.getText());
          }
        });
    text.addListener(SWT.FocusOut, event -> document.endTyping());
    text.addListener(SWT.DefaultSelection, event -> document.endTyping());
    return text;
  }

  private Combo combo(Composite grid) {
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    combo.addListener(
        SWT.Selection,
        event -> {
          int line = combo.getSelectionIndex();
          document.edit(text -> text.with(key, line < 1 ? "" : combo.getItem(line)));
        });
    // Scrolling the form must not change a rule that passes under the pointer.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  /**
   * The first line leaves the key out of the file. A word that is no choice is shown as written.
   */
  private void offer(Combo combo, Optional<String> own, Optional<Assumption> inherited) {
    List<String> lines = new ArrayList<>(choices);
    lines.add(0, inherited.map(value -> value.value() + " (inherited)").orElse("(not given)"));
    String word = own.orElse("").toLowerCase(Locale.ROOT);
    if (!word.isEmpty() && !lines.contains(word)) {
      lines.add(word);
    }
    if (!lines.equals(offered)) {
      offered = lines;
      combo.setItems(lines.toArray(String[]::new));
    }
    combo.select(Math.max(0, lines.indexOf(word)));
  }
}
