package org.thalweg.workbench.existing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.formats.load.NetworkReader;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Waiting;
import org.thalweg.workbench.ui.WindowHandler;
import org.thalweg.workbench.wizard.NewProject;

/** Makes a project of an existing network alone, and opens it. */
public final class NetworkProjectHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    new NetworkDialog(
            window.getShell(),
            "New Project from a Network",
            RuleSource.installed(RuleSets.DEFAULT),
            (file, reader, rules) -> create(window.getActivePage(), file, reader, rules))
        .open();
  }

  private static List<String> create(
      IWorkbenchPage page, Path file, NetworkReader reader, RuleSource rules)
      throws InputException {
    String name = freeName(file);
    List<String> warnings = new ArrayList<>();
    Waiting.run(
        "Reading the network",
        monitor -> {
          NetworkReader.Result read = reader.readAlone(monitor);
          warnings.addAll(read.warnings());
          Alternative start = Planner.start(rules, PlanSettings.standard(), List.of());
          start.setName(NetworkCommands.EXISTING);
          start.setLayout(read.layout());
          Site site = read.site();
          site.getAlternatives().add(NetworkCommands.designed(site, start, warnings, monitor));
          IProject project = Projects.ensure(name);
          SewerFile.save(site, NewProject.planFile(name));
          project.refreshLocal(IResource.DEPTH_ONE, null);
        });
    Editors.open(page, NewProject.planFile(name));
    return warnings;
  }

  /** The file's name, in characters that every system allows. */
  private static String freeName(Path file) {
    String stem = FileChooser.stem(file).replaceAll("[^\\p{L}\\p{N}_-]+", " ").strip();
    String name = stem;
    for (int number = 2; Projects.objection(Projects.root(), name).isPresent(); number++) {
      name = (stem + " " + number).strip();
    }
    return name;
  }
}
