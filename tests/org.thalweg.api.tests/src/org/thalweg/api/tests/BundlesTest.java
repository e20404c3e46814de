package org.thalweg.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.testing.TestFiles;

/** Bundles depend on each other only as the table in docs/architecture.md says. */
class BundlesTest {
  private static final String OURS = "org.thalweg.";

  static List<Path> bundles() throws IOException {
    return Exports.bundles();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void needsOnlyWhatTheArchitectureAllows(Path bundle) throws IOException {
    assertThat(required(bundle))
        .filteredOn(name -> name.startsWith(OURS))
        .isSubsetOf(allowed(bundle.getFileName().toString()));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyTheEditorAndTheWorkbenchTouchSwt(Path bundle) throws IOException {
    boolean touches =
        required(bundle).stream()
            .anyMatch(name -> name.matches("org\\.eclipse\\.(swt|jface|ui|gef|draw2d).*"));

    assertThat(touches).isEqualTo(bundle.toString().matches(".*\\.(editor|workbench)"));
  }

  private static List<String> required(Path bundle) throws IOException {
    return Exports.header(bundle, "Require-Bundle").stream()
        .map(ManifestElement::getValue)
        .toList();
  }

  /** What the bundle's row names, and all that those may need in turn. */
  private static List<String> allowed(String bundle) throws IOException {
    String[] row =
        Files.readAllLines(TestFiles.project("docs/architecture.md")).stream()
            .map(line -> line.split("\\|"))
            .filter(cells -> cells.length == 4 && names(cells[1]).contains(bundle))
            .findFirst()
            .orElseThrow(() -> new AssertionError("The architecture does not list " + bundle));
    List<String> allowed = new ArrayList<>(names(row[3]));
    for (String other : names(row[3])) {
      allowed.addAll(allowed(other));
    }
    return allowed;
  }

  private static List<String> names(String cell) {
    return Pattern.compile("`([^`]+)`")
        .matcher(cell)
        .results()
        .map(name -> OURS + name.group(1))
        .toList();
  }
}
