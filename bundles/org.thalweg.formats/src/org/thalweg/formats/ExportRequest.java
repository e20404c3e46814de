package org.thalweg.formats;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.settings.Settings;

/** What an {@link Exporter} is asked to write, where and how. Immutable. */
public final class ExportRequest {
  private final Site site;
  private final Alternative alternative;
  private final Path target;
  private final Settings settings;
  private final IProgressMonitor monitor;
  private final Consumer<String> warnings;

  private ExportRequest(
      Site site,
      Alternative alternative,
      Path target,
      Settings settings,
      IProgressMonitor monitor,
      Consumer<String> warnings) {
    this.site = site;
    this.alternative = alternative;
    this.target = target;
    this.settings = settings;
    this.monitor = monitor;
    this.warnings = warnings;
  }

  /** A request without settings, whose progress and warnings go nowhere. */
  public static ExportRequest of(Site site, Alternative alternative, Path target) {
    return new ExportRequest(
        site, alternative, target, Settings.NONE, new NullProgressMonitor(), warning -> {});
  }

  public ExportRequest withSettings(Settings values) {
    return new ExportRequest(site, alternative, target, values, monitor, warnings);
  }

  public ExportRequest withMonitor(IProgressMonitor newMonitor) {
    return new ExportRequest(site, alternative, target, settings, newMonitor, warnings);
  }

  public ExportRequest withWarnings(Consumer<String> listener) {
    return new ExportRequest(site, alternative, target, settings, monitor, listener);
  }

  /** The site, in metres in its plane. Nobody changes it during the export. */
  public Site site() {
    return site;
  }

  /** The plan to write. It may have no design, or a stale one that lacks some pipes. */
  public Alternative alternative() {
    return alternative;
  }

  /** The file that the user named. */
  public Path target() {
    return target;
  }

  /** The settings that the exporter's extension declares. */
  public Settings settings() {
    return settings;
  }

  /** For progress and cancelling. The exporter may begin one task on it, and need not end it. */
  public IProgressMonitor monitor() {
    return monitor;
  }

  /** Tells the user, in a whole sentence, of something that the file lacks or changes. */
  public void warn(String warning) {
    warnings.accept(warning);
  }
}
