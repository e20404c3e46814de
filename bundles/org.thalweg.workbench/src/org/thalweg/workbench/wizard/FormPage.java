package org.thalweg.workbench.wizard;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.thalweg.model.io.InputException;

/** A page that shows what is wrong with its fields as they change. */
@NonNullByDefault({})
abstract class FormPage extends WizardPage {
  /** The readers advise in terms of the command line's options. These are their fields here. */
  private static final Map<String, String> FIELDS =
      Map.ofEntries(
          Map.entry("--input-kind", "Drawn as"),
          Map.entry("--input-units", "Units"),
          Map.entry("--road-width", "Road width"),
          Map.entry("--width-field", "Width field"),
          Map.entry("--layer", "Layers"),
          Map.entry("--exclude", "Leave out"),
          Map.entry("--crs", "Coordinate system"),
          Map.entry("--terrain-field", "Height field"),
          Map.entry("--terrain-layer", "Layers"),
          Map.entry("--terrain-units", "Heights in"),
          Map.entry("--terrain-crs", "Coordinate system"));

  private static final Pattern SETTING =
      Pattern.compile("--(?:input|terrain)-set ([a-z])([a-z-]*)(=?)");
  private static final Pattern OPTION = Pattern.compile("(?<=[ (])--[a-z-]+");

  private Runnable changed = () -> {};

  FormPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
    setPageComplete(false);
  }

  /**
   * Returns whether the user can go on.
   *
   * @throws InputException if a field is wrong
   */
  abstract boolean check() throws InputException;

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      // Later, since the dialog gives the focus to its own button when it opens.
      getShell()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!getControl().isDisposed()) {
                  getControl().setFocus();
                }
              });
    }
  }

  final void onChange(Runnable listener) {
    changed = listener;
  }

  /** Called after each change of a field. */
  final void validate() {
    changed.run();
    try {
      boolean complete = check();
      setErrorMessage(null);
      setPageComplete(complete);
    } catch (InputException fault) {
      setErrorMessage(plain(fault.getMessage()));
      setPageComplete(false);
    }
  }

  /** A reader's message, without the folder of the file that it names, and naming our fields. */
  static String plain(String message) {
    String brief = message.replaceFirst("^(/|\\w:\\\\|\\\\\\\\)([^:]*[/\\\\])?(?=[^:/\\\\]+:)", "");
    String named =
        SETTING
            .matcher(brief)
            .replaceAll(
                setting ->
                    "“"
                        + setting.group(1).toUpperCase(Locale.ROOT)
                        + setting.group(2)
                        + "”"
                        + setting.group(3).replace('=', ' '));
    return OPTION
        .matcher(named.replace(" (--terrain)", " on the Terrain page"))
        .replaceAll(
            option ->
                FIELDS.containsKey(option.group())
                    ? "“" + FIELDS.get(option.group()) + "”"
                    : option.group());
  }
}
