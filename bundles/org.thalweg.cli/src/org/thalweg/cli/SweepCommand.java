package org.thalweg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.compare.sweep.Sweep;
import org.thalweg.compare.sweep.SweepResult;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Adds a set of alternatives to a saved plan. */
@Command(
    name = "sweep",
    description = {
      "Adds a set of alternatives to a saved plan.",
      "They take all that is not varied from --alternative, or else from the baseline or the first."
    },
    footerHeading = "%nExample:%n",
    footer = "  thalweg sweep plan/plan.sewer --vary max-spacing=50,90 --vary max-depth=4,6")
final class SweepCommand extends Subcommand {
  @Mixin private PlanFileOptions plan = new PlanFileOptions();
  @Mixin private UnitsOption units = new UnitsOption();
  @Mixin private VaryOptions vary = new VaryOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE.sewer",
      description = "Saves the site with its old and new alternatives here, and not in place.")
  private Optional<Path> copy = Optional.empty();

  @Option(names = "--threads", paramLabel = "N", description = "How many cores to use, if not all.")
  private Optional<String> threads = Optional.empty();

  @Override
  public Integer call() throws InputException {
    Site site = SewerFile.load(plan.file());
    Alternative start = EcoreUtil.copy(plan.chosenOrBaseline(site));
    start.getSettings().removeKey(PlanSettings.ALTERNATIVES);
    units.applyTo(start);
    threads.ifPresent(count -> start.getSettings().put(PlanSettings.THREADS, count));
    Sweep sweep =
        vary.sweep(start, given -> locate(given, site))
            .orElseThrow(
                () -> new InputException("Say what to vary, such as --vary max-spacing=50,70,90."));
    Path file = copy.orElse(plan.file());
    if (copy.isPresent() && !file.toString().toLowerCase(Locale.ROOT).endsWith(".sewer")) {
      throw new InputException(
          file
              + ": the workbench would not open it. Choose a file name that ends in .sewer (--out).");
    }
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
    OutputFolder.requireWritable(folder, List.of(String.valueOf(file.getFileName())));

    try (Progress progress = new Progress(err());
        Interrupt interrupt = new Interrupt(progress)) {
      SweepResult result = sweep.run(site, interrupt.progress());
      result.warnings().forEach(progress::warn);
      progress.done();
      save(result, folder, file);
      return new SweepSummary(result).print(file, out(), err());
    }
  }

  private void save(SweepResult result, Path folder, Path file) throws InputException {
    if (!result.alternatives().isEmpty()) {
      // The workbench may have saved the file while the sweep ran.
      Site latest = SewerFile.load(plan.file());
      result.fitAmong(latest.getAlternatives());
      latest.getAlternatives().addAll(result.alternatives());
      try {
        OutputFolder.create(folder);
        SewerFile.save(latest, file);
      } catch (IOException fault) {
        throw Exporters.unwritable(file, fault);
      }
    }
  }

  /** From the site's own coordinates, as {@code plan} takes them. Degrees serve any projection. */
  private static Point locate(Point given, Site site) throws InputException {
    Coordinate at = new Coordinate(given.x(), given.y());
    Coordinate inPlane = SiteFrame.of(site).planar().toPlane(at);
    Point own = new Point(inPlane.x, inPlane.y);
    String code = site.getCrs();
    Envelope streets = site.getNeighborhood().getCorridor().getEnvelopeInternal();
    if (code == null || !Crs.fitsGlobe(new Envelope(at))) {
      return own;
    }
    return Crs.named(code)
        .map(plane -> Crs.wgs84().to(plane).apply(at))
        .filter(
            projected ->
                projected.isValid()
                    && projected.distance(streets.centre()) < inPlane.distance(streets.centre()))
        .map(projected -> new Point(projected.x, projected.y))
        .orElse(own);
  }
}
