package org.thalweg.compare.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.thalweg.compare.NamedPlan;
import org.thalweg.model.Alternative;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;
import org.thalweg.survey.Survey;
import org.thalweg.testing.SiteBuilder;

/** Two blocks of streets on level ground, and real plans for them. */
final class Town {
  static final Point OUTFALL = new Point(0, 0);
  static final Point OTHER_OUTFALL = new Point(400, 150);

  private Town() {}

  static Site site() throws InputException {
    return site("MULTILINESTRING((0 0, 400 0, 400 150, 0 150, 0 0), (200 0, 200 150))");
  }

  static Site site(String centrelines) throws InputException {
    StreetDrawing drawing = SewerFactory.eINSTANCE.createStreetDrawing();
    drawing.setKind(DrawingKind.CENTRELINES);
    drawing.setRoadWidth(10);
    drawing.setGeometry(SiteBuilder.geometry(centrelines));
    Site site = SewerFactory.eINSTANCE.createSite();
    site.setDrawing(drawing);
    site.setNeighborhood(Survey.of(drawing, List.of(), new NullProgressMonitor()));
    site.setTerrain(SewerFactory.eINSTANCE.createLevelGround());
    return site;
  }

  /** The settings are written as key=value, and the edge selection is a quick one unless set. */
  static Alternative start(String rules, String... settings) throws InputException {
    Map<String, String> values = new HashMap<>(Map.of("edge-selection", "shortest-path"));
    for (String setting : settings) {
      values.put(setting.split("=")[0], setting.split("=")[1]);
    }
    return Planner.start(rules, PlanSettings.of(values), List.of(OUTFALL));
  }

  /** Adds a plan to a site. */
  static Alternative plan(Site site, String name, String rules, String... settings)
      throws InputException, SolverException {
    Alternative plan =
        Planner.plan(site, start(rules, settings), new NullProgressMonitor())
            .alternative()
            .orElseThrow();
    plan.setId("A" + (site.getAlternatives().size() + 1));
    plan.setName(name);
    site.getAlternatives().add(plan);
    return plan;
  }

  static List<NamedPlan> plans(Site site) {
    return site.getAlternatives().stream()
        .map(plan -> NamedPlan.of("town.sewer", site, plan))
        .toList();
  }
}
