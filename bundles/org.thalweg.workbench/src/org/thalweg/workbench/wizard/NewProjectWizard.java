package org.thalweg.workbench.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Icons;
import org.thalweg.workbench.ui.Waiting;

/** From a street file to a project with its first plan. */
@NonNullByDefault({})
final class NewProjectWizard extends Wizard {
  private final IWorkbenchPage page;
  private final StreetsPage streets = new StreetsPage();
  private final TerrainPage terrain = new TerrainPage(streets);
  private final OutfallPage outfall = new OutfallPage(streets, terrain);
  private final RulesPage rules = new RulesPage();

  NewProjectWizard(IWorkbenchPage page) {
    this.page = page;
    setWindowTitle("New Project");
    setDefaultPageImageDescriptor(Icons.named("wizard"));
    terrain.onChange(outfall::reset);
    streets.onChange(
        () -> {
          outfall.reset();
          terrain.streetsChanged();
          streets.file().map(FileChooser::stem).ifPresent(rules::propose);
        });
  }

  @Override
  public void addPages() {
    List.of(streets, terrain, outfall, rules).forEach(this::addPage);
  }

  /** The rules decide too much to be skipped. */
  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == rules && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    try {
      NewProject project =
          new NewProject(
              rules.projectName(),
              Stream.of(streets.file(), terrain.file(), rules.file())
                  .flatMap(Optional::stream)
                  .toList(),
              outfall.site(),
              outfall.outfalls(),
              rules.rules(),
              rules.settings());
      Path file = Waiting.get("Creating the project", monitor -> project.create());
      UsualUnits.set(rules.units());
      // Once the wizard has closed, so that the plan gets the focus.
      getShell()
          .addDisposeListener(
              event -> event.display.asyncExec(() -> NewProject.openAndPlan(page, file)));
      return true;
    } catch (InputException fault) {
      rules.setErrorMessage("The project could not be made: " + fault.getMessage());
      return false;
    }
  }
}
