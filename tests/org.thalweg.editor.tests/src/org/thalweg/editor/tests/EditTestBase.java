package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.document.Coordinates;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;

/** Holds a document, and takes every edit through execute, undo, redo and a save. */
abstract class EditTestBase {
  PlanDocument document = new PlanDocument(Towns.block(), Coordinates.PLANE);
  Edits edits = document.edits();

  @TempDir Path folder;

  void open(Site site) {
    document = new PlanDocument(site, Coordinates.PLANE);
    edits = document.edits();
  }

  /** Leaves the edit done, having compared the whole model after each step. */
  void perform(Edit edit) {
    Site before = snapshot();
    assertThat(edit.refusal()).isEmpty();
    document.execute(edit);
    Site after = snapshot();
    assertThat(EcoreUtil.equals(before, after)).as("the edit changed nothing").isFalse();
    document.commandStack().undo();
    assertSiteIs(before);
    document.commandStack().redo();
    assertSiteIs(after);
    assertSaves();
  }

  void assertRefused(Edit edit, String... words) {
    Site before = snapshot();
    assertThat(edit.refusal().orElse("not refused")).contains(words);
    assertThat(document.execute(edit)).isFalse();
    assertSiteIs(before);
  }

  Site snapshot() {
    return EcoreUtil.copy(document.site());
  }

  void assertSiteIs(Site expected) {
    EcoreUtil.EqualityHelper byValue =
        new EcoreUtil.EqualityHelper() {
          @Override
          protected boolean haveEqualAttribute(EObject one, EObject other, EAttribute attribute) {
            return super.haveEqualAttribute(one, other, attribute)
                || Objects.deepEquals(one.eGet(attribute), other.eGet(attribute));
          }
        };
    assertThat(byValue.equals(document.site(), expected)).as("the whole model").isTrue();
  }

  /** The file gives back the whole model. */
  void assertSaves() {
    Path file = folder.resolve("town.sewer");
    try {
      SewerFile.save(document.site(), file);
      Site loaded = SewerFile.load(file);
      loaded.setFormatVersion(document.site().getFormatVersion());
      assertSiteIs(loaded);
    } catch (IOException | InputException fault) {
      throw new AssertionError(fault);
    }
  }

  /** No manhole has two ways out, no outfall has one, and no way runs in a circle. */
  void assertForest() {
    Map<Manhole, Manhole> next = new HashMap<>();
    for (Pipe pipe : layout().getPipes()) {
      assertThat(next.put(pipe.getFrom(), pipe.getTo()))
          .as("a fork at " + pipe.getFrom().getId())
          .isNull();
      assertThat(pipe.getFrom().getKind()).isEqualTo(ManholeKind.MANHOLE);
    }
    for (Manhole start : next.keySet()) {
      int steps = 0;
      for (Manhole at = start; at != null && steps <= next.size() + 1; at = next.get(at)) {
        steps++;
      }
      assertThat(steps).as("a loop below " + start.getId()).isLessThanOrEqualTo(next.size() + 1);
    }
  }

  void assertAllDrain() {
    assertForest();
    assertThat(layout().getManholes())
        .allMatch(
            manhole ->
                manhole.getKind() == ManholeKind.OUTFALL
                    || !document.network().leaving(manhole).isEmpty());
  }

  /** The ids of the manholes from one to the end of its way, such as "B A O". */
  String wayFrom(String id) {
    return id
        + document.network().downstream(manhole(id)).stream()
            .map(pipe -> " " + pipe.getTo().getId())
            .collect(Collectors.joining());
  }

  static void assertAt(Manhole manhole, double x, double y, double tolerance) {
    assertThat(manhole.getX() - Towns.EAST).isCloseTo(x, within(tolerance));
    assertThat(manhole.getY() - Towns.NORTH).isCloseTo(y, within(tolerance));
  }

  Alternative alternative() {
    return document.alternative().orElseThrow();
  }

  Layout layout() {
    return alternative().getLayout();
  }

  Manhole manhole(String id) {
    return (Manhole) document.find(id).orElseThrow();
  }

  Pipe pipe(String id) {
    return (Pipe) document.find(id).orElseThrow();
  }

  Cut cut() {
    return (Cut) document.find("C1").orElseThrow();
  }

  List<String> selectedIds() {
    return document.selection().stream().map(Identified::getId).toList();
  }
}
