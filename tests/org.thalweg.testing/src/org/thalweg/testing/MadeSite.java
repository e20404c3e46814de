package org.thalweg.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.formats.load.ImportOptions;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.formats.load.SiteReader;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.survey.Survey;

/** One of the generated sites beside the checkout, surveyed, with its outfall. */
public record MadeSite(Site site, Point outfall) {
  /** Reads a site such as {@code made-small}. Skips the test where it is absent. */
  public static MadeSite read(String name) throws InputException, IOException {
    Path folder = TestFiles.shared("sites/" + name);
    List<String> words = List.of(Files.readString(folder.resolve("plan.args")).split("[\\s,]+"));
    int at = words.indexOf("--outfall");
    Point outfall =
        new Point(Double.parseDouble(words.get(at + 1)), Double.parseDouble(words.get(at + 2)));
    ImportOptions options = new ImportOptions();
    if (words.contains("--terrain")) {
      options.terrain(folder.resolve(words.get(words.indexOf("--terrain") + 1)));
    }
    ImportedSite imported = SiteReader.read(folder.resolve(words.get(0)), options);
    List<Coordinate> outfalls = List.of(new Coordinate(outfall.x(), outfall.y()));
    return new MadeSite(
        imported.toSite(Survey.of(imported.drawing(), outfalls, new NullProgressMonitor())),
        outfall);
  }

  /** What a first plan starts from, under the reference rules. */
  public Alternative start(Map<String, String> settings) throws InputException {
    return Planner.start(ReferenceRules.ID, PlanSettings.of(settings), List.of(outfall));
  }
}
