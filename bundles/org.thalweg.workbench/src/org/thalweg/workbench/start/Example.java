package org.thalweg.workbench.start;

import java.io.IOException;
import java.io.Reader;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.locationtech.jts.geom.Coordinate;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.survey.Survey;
import org.thalweg.workbench.ui.Commands;
import org.thalweg.workbench.ui.Latest;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.WindowHandler;
import org.thalweg.workbench.wizard.NewProject;
import org.thalweg.workbench.wizard.OutfallText;

/** Opens the example's plan. Where it is missing, it is made from its sources as any project is. */
public final class Example extends WindowHandler {
  public static final String PROJECT = "Riverside example";

  private static final String SOURCES = "examples/riverside/";
  private static final String ADVICE =
      "This is the example. Drag a manhole, and watch the cost in the status line.";

  private static boolean settingUp;

  public static void open(IWorkbenchPage page) {
    Path file = NewProject.planFile(PROJECT);
    if (settingUp) {
      return;
    }
    if (Files.exists(file)) {
      NewProject.openAndPlan(page, file);
      return;
    }
    settingUp = true;
    Shell shell = page.getWorkbenchWindow().getShell();
    new Latest(shell, "Setting up the example")
        .request(
            Example::create,
            created -> {
              settingUp = false;
              NewProject.openAndPlan(page, created)
                  .ifPresent(
                      editor ->
                          editor.showBanner(ADVICE, "Plan Your Own Site…", Commands.NEW_PROJECT));
            },
            reason -> {
              settingUp = false;
              Prompts.error(shell, "No Example", "The example could not be set up: " + reason);
            });
  }

  @Override
  protected void run(IWorkbenchWindow window) {
    open(window.getActivePage());
  }

  private static Path create(IProgressMonitor monitor)
      throws InputException, IOException, CoreException {
    Path folder = sources();
    Path streets = folder.resolve("curbs.dxf");
    Path terrain = folder.resolve("terrain.asc");
    Properties facts = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve("site.properties"))) {
      facts.load(in);
    }
    ImportedSite imported = SiteReader.read(streets, new ImportOptions().terrain(terrain));
    List<Coordinate> outfalls = OutfallText.parse(facts.getProperty("outfall"), imported);
    Site site = imported.toSite(Survey.of(imported.drawing(), outfalls, monitor));
    return new NewProject(
            PROJECT,
            List.of(streets, terrain),
            site,
            outfalls,
            RuleSource.installed(RuleSets.DEFAULT),
            PlanSettings.standard())
        .create();
  }

  /** The build packs the sources into this bundle. Run unpacked, it finds them in the checkout. */
  private static Path sources() throws IOException {
    Bundle bundle = FrameworkUtil.getBundle(Example.class);
    URL packed = bundle.getEntry(SOURCES);
    return packed == null
        ? FileLocator.getBundleFileLocation(bundle)
            .orElseThrow()
            .toPath()
            .resolve("../../" + SOURCES)
        : IPath.fromOSString(FileLocator.toFileURL(packed).getPath()).toPath();
  }
}
