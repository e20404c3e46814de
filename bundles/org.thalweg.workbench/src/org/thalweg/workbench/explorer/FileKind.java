package org.thalweg.workbench.explorer;

import java.util.Arrays;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.ui.FileChooser;

/** What a member of a project is, as far as its name tells: for its icon, and where it opens. */
enum FileKind {
  PROJECT("project", false),
  FOLDER("folder", false),
  PLAN("plan", true, "sewer"),
  RULES("rules", true, "rules"),
  TEXT("text", true, "txt", "properties", "json", "md", "inp", "prj", ""),
  TABLE("table", true, "csv"),
  WORKBOOK("table", false, "xlsx"),
  STREETS("streets", false, "dxf", "geojson", "shp", "gpkg"),
  TERRAIN("terrain", false, "asc", "tif", "tiff", "xyz"),
  OTHER("file", false);

  final String icon;
  final boolean opensHere;
  private final Set<String> extensions;

  FileKind(String icon, boolean opensHere, String... extensions) {
    this.icon = icon;
    this.opensHere = opensHere;
    this.extensions = Set.of(extensions);
  }

  static FileKind of(IResource resource) {
    if (resource instanceof IContainer) {
      return resource instanceof IProject ? PROJECT : FOLDER;
    }
    String extension = FileChooser.extension(Projects.path(resource));
    return Arrays.stream(values())
        .filter(kind -> kind.extensions.contains(extension))
        .findFirst()
        .orElse(OTHER);
  }
}
