package org.thalweg.workbench.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.Terrain;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.solving.PlanJob;
import org.thalweg.workbench.solving.PlanRequest;
import org.thalweg.workbench.ui.FileChooser;

/**
 * A surveyed site on its way into a project. It is saved before it is planned, so the work of
 * setting it up outlasts a solver that fails or is stopped.
 *
 * @param site detached, and without alternatives
 */
public record NewProject(
    String name,
    List<Path> sources,
    Site site,
    List<Coordinate> outfalls,
    RuleSource rules,
    PlanSettings settings) {
  /** The endings of the files that belong to a source of the same name. */
  private static final String COMPANIONS =
      "\\.(prj|dbf|shx|cpg|tfw|tiff?w|wld|\\w+\\.aux\\.xml|gpkg-wal)";

  /** Where the plan of the project with this name lies. */
  public static Path planFile(String name) {
    return Projects.path(Projects.root()).resolve(name).resolve(name + ".sewer");
  }

  /** Opens a plan. If it has no pipes yet, it is planned in the background, and then saved. */
  public static Optional<PlanEditor> openAndPlan(IWorkbenchPage page, Path file) {
    Optional<PlanEditor> opened = Editors.open(page, file).map(PlanEditor.class::cast);
    opened.ifPresent(NewProject::plan);
    return opened;
  }

  /** Writes the project, on any thread. A new one is removed again if this fails. */
  public Path create() throws InputException, IOException, CoreException {
    site.setName(name);
    site.getAlternatives().add(start());
    boolean fresh = !Files.exists(planFile(name).getParent());
    IProject project = Projects.ensure(name);
    try {
      for (Path source : withCompanions()) {
        Projects.copy(source, project);
      }
      SewerFile.save(site, planFile(name));
    } catch (IOException fault) {
      if (fresh) {
        project.delete(true, true, null);
      }
      throw fault;
    }
    project.refreshLocal(IResource.DEPTH_ONE, null);
    return planFile(name);
  }

  /** The level of the ground at each outfall. */
  static double[] groundAt(List<Coordinate> outfalls, Terrain terrain) throws InputException {
    Ground ground = Grounds.of(terrain);
    double[] levels = outfalls.stream().mapToDouble(at -> ground.levelAt(at.x, at.y)).toArray();
    if (Arrays.stream(levels).anyMatch(Double::isNaN)) {
      throw new InputException(
          "The terrain has no height at the outfall. Put it nearer to the roads.");
    }
    return levels;
  }

  private Alternative start() throws InputException {
    Alternative start =
        Planner.start(rules, settings, outfalls.stream().map(at -> new Point(at.x, at.y)).toList());
    double[] levels = groundAt(outfalls, site.getTerrain());
    for (int i = 0; i < levels.length; i++) {
      start.getLayout().getManholes().get(i).setGround(levels[i]);
    }
    return start;
  }

  private List<Path> withCompanions() throws IOException {
    List<Path> files = new ArrayList<>(sources);
    for (Path source : sources) {
      Pattern companion =
          Pattern.compile("(?iu)" + Pattern.quote(FileChooser.stem(source)) + COMPANIONS);
      try (Stream<Path> siblings = Files.list(source.getParent())) {
        siblings
            .filter(file -> companion.matcher(String.valueOf(file.getFileName())).matches())
            .forEach(files::add);
      }
    }
    return files;
  }

  private static void plan(PlanEditor editor) {
    PlanDocument document = editor.document();
    document
        .alternative()
        .filter(shown -> shown.getLayout().getPipes().isEmpty() && !editor.isDirty())
        .map(start -> PlanRequest.of(PlanRequest.Mode.REPLAN, start))
        .flatMap(request -> PlanJob.start(editor.getSite().getShell(), document, request))
        .ifPresent(job -> document.addListener(new FirstPlan(editor, job)));
  }
}
